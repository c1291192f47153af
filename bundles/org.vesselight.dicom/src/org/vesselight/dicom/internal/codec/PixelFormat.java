package org.vesselight.dicom.internal.codec;

import java.io.IOException;

/**
 * The size and sample layout of a greyscale frame.
 *
 * @param lowBit the place in a word of the lowest bit that is used
 */
public record PixelFormat(
        int columns, int rows, int bitsAllocated, int bitsStored, int lowBit, boolean signed, boolean floating) {
    public int pixelCount() {
        return columns * rows;
    }

    public int frameBytes() {
        return pixelCount() * (bitsAllocated / Byte.SIZE);
    }

    /** Guards the allocations of a codec, which goes by its own header. */
    void requireSize(long width, long height, int components) throws IOException {
        if (width != columns || height != rows || components != 1) {
            throw new IOException("its compressed image is " + width + " x " + height + " x " + components + ", not "
                    + columns + " x " + rows + " x 1 as its header says");
        }
    }
}
