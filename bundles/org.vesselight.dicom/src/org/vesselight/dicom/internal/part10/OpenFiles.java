package org.vesselight.dicom.internal.part10;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Opens files and archive entries, keeping each archive open until this is closed. Safe on any thread. */
public final class OpenFiles implements AutoCloseable {
    private final Map<Path, ZipFile> archives = new HashMap<>();

    /** The files in an archive, sorted by name. */
    public List<FileLocation> entries(Path archive) throws IOException {
        ZipFile zip = archive(archive);
        if (zip.size() > Limits.ZIP_ENTRIES) {
            throw new IOException("it has " + zip.size() + " entries and the limit is " + Limits.ZIP_ENTRIES);
        }
        try {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> !name.isEmpty() && !name.endsWith("/"))
                    .sorted()
                    .distinct()
                    .map(name -> new FileLocation(archive, name))
                    .toList();
        } catch (IllegalArgumentException malformedText) {
            throw new ZipException(malformedText.getMessage());
        }
    }

    Cursor open(FileLocation location) throws IOException {
        if (!location.zipped()) {
            return Cursor.over(Files.newByteChannel(location.file()));
        }
        ZipFile zip = archive(location.file());
        ZipEntry entry = zip.getEntry(location.entry());
        if (entry == null) {
            throw new NoSuchFileException(location.entry());
        }
        return Cursor.over(zip, entry);
    }

    private synchronized ZipFile archive(Path file) throws IOException {
        ZipFile zip = archives.get(file);
        if (zip == null) {
            try {
                zip = new ZipFile(file.toFile());
            } catch (ZipException notUtf8) {
                // Windows writes names in a code page. They serve only as keys, so any one-to-one reading will do.
                zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
            }
            archives.put(file, zip);
        }
        return zip;
    }

    @Override
    public synchronized void close() {
        for (ZipFile zip : archives.values()) {
            try {
                zip.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        archives.clear();
    }
}
