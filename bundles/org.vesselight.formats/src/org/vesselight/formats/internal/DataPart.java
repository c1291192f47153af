package org.vesselight.formats.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/**
 * A file that holds voxels.
 *
 * @param offset where its encoded data starts
 * @param skip the decoded bytes before its first voxel
 */
record DataPart(Path file, long offset, long skip) {
    /** More than any series of one file a slice. */
    static final int MAX_PARTS = 100_000;

    private static final Pattern NUMBERED = Pattern.compile("([^%]*%0?\\d{0,2}[di][^%\\s]*)((?:\\s+-?\\d{1,9}){3,4})");

    DataPart {
        if (offset < 0 || skip < 0) {
            throw new IllegalArgumentException("the voxel data would start before the file does; it may be truncated");
        }
    }

    /** A file that a header names, which must be an ordinary one: reading a pipe could block for ever. */
    static Path beside(Path header, String name) {
        Path file = header.resolveSibling(name).normalize();
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException("its data file '" + HeaderFields.excerpt(name) + "' is missing");
        }
        return file;
    }

    /** The files of one name, or of a pattern such as {@code slice%03d.raw 1 64 1} (first, last, step). */
    static List<Path> named(Path header, String nameOrPattern) {
        Matcher numbered = NUMBERED.matcher(nameOrPattern);
        if (!numbered.matches()) {
            return List.of(beside(header, nameOrPattern));
        }
        String format = numbered.group(1).replaceFirst("(%\\d*)i", "$1d");
        long[] range = Arrays.stream(numbered.group(2).strip().split("\\s+"))
                .mapToLong(Long::parseLong)
                .toArray();
        long count = range[2] == 0 ? 0 : (range[1] - range[0]) / range[2] + 1;
        if (count < 1 || count > MAX_PARTS) {
            throw new IllegalArgumentException("it must name 1 to " + MAX_PARTS + " data files");
        }
        return LongStream.range(0, count)
                .mapToObj(at -> beside(header, String.format(Locale.ROOT, format, range[0] + at * range[2])))
                .toList();
    }

    InputStream open(Encoding encoding) throws IOException {
        InputStream stored = Files.newInputStream(file);
        try {
            stored.skipNBytes(offset);
            InputStream decoded = encoding.decode(stored);
            decoded.skipNBytes(skip);
            return decoded;
        } catch (IOException | IllegalArgumentException e) {
            stored.close();
            throw e;
        }
    }
}
