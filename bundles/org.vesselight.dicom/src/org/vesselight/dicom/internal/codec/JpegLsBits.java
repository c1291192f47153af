package org.vesselight.dicom.internal.codec;

import java.io.IOException;

/** The bits of a JPEG-LS scan, in which a byte after 0xFF carries only seven (T.87, A.1). */
final class JpegLsBits {
    private static final int MAX_PADDING_BYTES = 8;

    private final byte[] data;
    private final int end;
    private int at;
    private long window;
    private int available;

    JpegLsBits(JpegStream stream) {
        data = stream.data();
        at = stream.scanStart();
        end = stream.scanEnd();
    }

    /** Up to 31 bits. */
    int read(int count) throws IOException {
        while (available < count) {
            boolean stuffed = data[at - 1] == (byte) 0xFF;
            if (at >= end || stuffed && data[at] < 0) {
                throw Compression.corrupt("JPEG-LS");
            }
            int bits = stuffed ? 7 : 8;
            window = window << bits | data[at++] & 0xFF;
            available += bits;
        }
        available -= count;
        return (int) (window >>> available) & (1 << count) - 1;
    }

    /** A limited-length Golomb code (A.5.3). */
    long golomb(int k, int limit, int qbpp) throws IOException {
        int escape = limit - qbpp - 1;
        int zeros = 0;
        while (read(1) == 0) {
            if (++zeros > escape) {
                throw Compression.corrupt("JPEG-LS");
            }
        }
        return zeros < escape ? ((long) zeros << k) + read(k) : read(qbpp) + 1;
    }

    /** Data left over means that the decoder lost step with the encoder. */
    void requireEnd() throws IOException {
        if (end - at > MAX_PADDING_BYTES) {
            throw Compression.corrupt("JPEG-LS");
        }
    }
}
