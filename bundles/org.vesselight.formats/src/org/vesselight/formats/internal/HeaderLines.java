package org.vesselight.formats.internal;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The lines of a text header, counted in bytes because binary data may follow. */
final class HeaderLines implements Closeable {
    private static final int MAX_HEADER_BYTES = 4 << 20;

    private final InputStream in;
    private long position;

    HeaderLines(Path file, long offset) throws IOException {
        in = new BufferedInputStream(
                Channels.newInputStream(Files.newByteChannel(file).position(offset)));
    }

    /** The next line without white space at its ends; empty at the end of the file. */
    Optional<String> next() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = in.read(); next >= 0; next = in.read()) {
            if (++position > MAX_HEADER_BYTES) {
                throw new IllegalArgumentException("its header does not end within the limit of 4 MB");
            }
            line.write(next);
            if (next == '\n') {
                break;
            }
        }
        return line.size() == 0
                ? Optional.empty()
                : Optional.of(line.toString(StandardCharsets.UTF_8)
                        .replace("\uFEFF", "")
                        .strip());
    }

    /** The files that the remaining lines name. */
    List<Path> listedFiles(Path header) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Optional<String> line = next(); line.isPresent(); line = next()) {
            if (files.size() == DataPart.MAX_PARTS) {
                throw new IllegalArgumentException("it names more than " + DataPart.MAX_PARTS + " data files");
            }
            if (!line.get().isEmpty()) {
                files.add(DataPart.beside(header, line.get()));
            }
        }
        return files;
    }

    /** The bytes read so far. */
    long position() {
        return position;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
