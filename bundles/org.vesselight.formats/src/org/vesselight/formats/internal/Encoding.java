package org.vesselight.formats.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;

/** How the samples of a data file are packed. */
enum Encoding {
    RAW,
    /** Deflate in a gzip or zlib wrapper. */
    DEFLATE,
    /** Decimal numbers with white space or commas between them. */
    TEXT,
    HEX;

    private static final int BUFFER_BYTES = 1 << 16;
    private static final double BEST_DEFLATE_RATIO = 1032;

    /** The decoded bytes. Text gives big-endian 32-bit floats. */
    InputStream decode(InputStream stored) throws IOException {
        InputStream in = new BufferedInputStream(stored, BUFFER_BYTES);
        return switch (this) {
            case RAW -> in;
            case DEFLATE -> startsAsGzip(in) ? new GZIPInputStream(in, BUFFER_BYTES) : new InflaterInputStream(in);
            case TEXT -> new TextSamples(in, false);
            case HEX -> new TextSamples(in, true);
        };
    }

    /** The most that so many stored bytes can decode to. */
    double capacityBytes(long storedBytes) {
        return switch (this) {
            case RAW -> storedBytes;
            case DEFLATE -> storedBytes * BEST_DEFLATE_RATIO;
            case TEXT -> (storedBytes + 1) / 2.0 * Float.BYTES;
            case HEX -> storedBytes / 2.0;
        };
    }

    /** Leaves the stream where it was. */
    static boolean startsAsGzip(InputStream markable) throws IOException {
        markable.mark(2);
        boolean gzip = markable.read() == 0x1F && markable.read() == 0x8B;
        markable.reset();
        return gzip;
    }
}
