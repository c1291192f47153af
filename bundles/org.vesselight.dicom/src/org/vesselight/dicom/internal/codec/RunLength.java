package org.vesselight.dicom.internal.codec;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** RLE Lossless (DICOM PS3.5, annex G): one PackBits segment for each byte of a sample, the highest first. */
final class RunLength {
    private static final int HEADER_BYTES = 64;
    private static final int NO_OPERATION = -128;

    private RunLength() {}

    static void decode(byte[] data, PixelFormat format, int[] samples) throws IOException {
        ByteBuffer header = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        int segments = format.bitsAllocated() / Byte.SIZE;
        if (data.length < HEADER_BYTES || header.getInt(0) != segments) {
            throw Compression.corrupt("RLE");
        }
        Arrays.fill(samples, 0);
        for (int segment = 0; segment < segments; segment++) {
            int start = header.getInt(Integer.BYTES * (segment + 1));
            int end = segment + 1 < segments ? header.getInt(Integer.BYTES * (segment + 2)) : data.length;
            if (start < HEADER_BYTES || end < start || end > data.length) {
                throw Compression.corrupt("RLE");
            }
            unpack(data, start, end, samples);
        }
    }

    /** Shifts one more byte into every sample. */
    private static void unpack(byte[] data, int start, int end, int[] samples) throws IOException {
        int from = start;
        int to = 0;
        while (to < samples.length) {
            if (from >= end) {
                throw Compression.corrupt("RLE");
            }
            int control = data[from++];
            if (control != NO_OPERATION) {
                int count = Math.abs(control) + 1;
                int consumed = control < 0 ? 1 : count;
                // Some encoders pad an odd image to an even length inside its last run.
                if (from + consumed > end || to + count > samples.length + samples.length % 2) {
                    throw Compression.corrupt("RLE");
                }
                for (int step = 0; step < count && to < samples.length; step++, to++) {
                    samples[to] = samples[to] << Byte.SIZE | data[control < 0 ? from : from + step] & 0xFF;
                }
                from += consumed;
            }
        }
    }
}
