package org.vesselight.dicom.internal.part10;

import java.io.IOException;
import org.vesselight.dicom.internal.codec.Compression;
import org.vesselight.dicom.internal.codec.PixelFormat;

/** Checks the Image Pixel module (PS3.3, C.7.6.3) and refuses what is out of scope. */
final class PixelFormats {
    private PixelFormats() {}

    static PixelFormat of(Attributes attributes, int pixelTag, TransferSyntax syntax) throws IOException {
        String photometric = attributes.text(Tag.PHOTOMETRIC);
        if (attributes.number(Tag.SAMPLES_PER_PIXEL, 1) != 1
                || !photometric.isEmpty() && !photometric.startsWith("MONOCHROME")) {
            throw new IOException("a colour image; only greyscale images are read");
        }
        int columns = (int) attributes.number(Tag.COLUMNS, 0);
        int rows = (int) attributes.number(Tag.ROWS, 0);
        if (columns < 1 || rows < 1) {
            throw new IOException("it does not state its rows and columns; the file is corrupt");
        }
        if ((long) columns * rows > Limits.PIXELS_IN_FRAME) {
            throw new IOException("its images of " + columns + " x " + rows + " are past the limit of "
                    + Limits.PIXELS_IN_FRAME + " pixels");
        }
        if (pixelTag != Tag.PIXEL_DATA.number()) {
            int bits = pixelTag == Tag.FLOAT_PIXEL_DATA.number() ? Float.SIZE : Double.SIZE;
            return new PixelFormat(columns, rows, bits, bits, 0, true, true);
        }
        return integers(attributes, columns, rows, syntax);
    }

    private static PixelFormat integers(Attributes attributes, int columns, int rows, TransferSyntax syntax)
            throws IOException {
        int allocated = (int) attributes.number(Tag.BITS_ALLOCATED, 0);
        int stored = (int) attributes.number(Tag.BITS_STORED, allocated);
        boolean jpeg = syntax.compression() == Compression.JPEG;
        if (jpeg && syntax.lossy() && stored > Byte.SIZE) {
            throw new IOException(Compression.LOSSY_12_BIT);
        }
        if (allocated != Byte.SIZE && allocated != Short.SIZE && allocated != Integer.SIZE) {
            throw new IOException("pixels of " + allocated + " bits are not supported, only 8, 16 and 32");
        }
        if (stored < 1 || stored > allocated) {
            throw new IOException("it stores " + stored + " bits in " + allocated + "; the file is corrupt");
        }
        int highBit = (int) attributes.number(Tag.HIGH_BIT, 0);
        // The JPEG family hands over samples, not words, so there are no unused low bits.
        boolean words = syntax.compression() == Compression.NONE || syntax.compression() == Compression.RLE;
        int lowBit = words && highBit >= stored && highBit < allocated ? highBit + 1 - stored : 0;
        return new PixelFormat(
                columns, rows, allocated, stored, lowBit, attributes.number(Tag.PIXEL_REPRESENTATION, 0) == 1, false);
    }

    static int frameCount(Attributes attributes) throws IOException {
        double count = Math.max(1, attributes.number(Tag.NUMBER_OF_FRAMES, 1));
        if (count > Limits.FRAMES_IN_FILE) {
            throw new IOException("it has " + (long) count + " frames and the limit is " + Limits.FRAMES_IN_FILE);
        }
        return (int) count;
    }
}
