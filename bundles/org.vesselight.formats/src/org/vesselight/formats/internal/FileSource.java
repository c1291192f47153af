package org.vesselight.formats.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipException;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Progress;
import org.vesselight.volume.ScanListener;
import org.vesselight.volume.SkippedFile;
import org.vesselight.volume.VolumeEntry;
import org.vesselight.volume.VolumeSource;

/** A format in which one header file, known by its extension, describes whole volumes. */
public abstract class FileSource implements VolumeSource {
    /** Reading that may fail, with an {@link IllegalArgumentException} whose message is fit for a user. */
    interface Reading<T> {
        T run() throws IOException;
    }

    private final List<String> extensions;

    FileSource(String... extensions) {
        this.extensions = List.of(extensions);
    }

    abstract ImageHeader readHeader(Path file) throws IOException;

    public boolean accepts(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return extensions.stream().anyMatch(name::endsWith);
    }

    /** @throws BadInputException if the header is unreadable */
    public List<VolumeEntry> entries(Path root, Path file) {
        return naming(file, () -> {
            ImageHeader header = readHeader(file);
            header.storage().requireRoomFor(header.grid());
            return FileEntry.allOf(header, root);
        });
    }

    @Override
    public void scan(Path root, List<Path> files, ScanListener listener, Progress progress) {
        for (Path file : files) {
            progress.checkCancelled();
            if (accepts(file)) {
                try {
                    entries(root, file).forEach(listener::found);
                } catch (BadInputException e) {
                    listener.skipped(new SkippedFile(file, e.reason()));
                }
            }
        }
    }

    /** Gives any fault the file's name. */
    static <T> T naming(Path file, Reading<T> reading) {
        try {
            return reading.run();
        } catch (ZipException e) {
            throw new BadInputException(file, "its compressed data is damaged (" + e.getMessage() + ")", e);
        } catch (IOException e) {
            throw BadInputException.of(file, e);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(file, String.valueOf(e.getMessage()), e);
        }
    }
}
