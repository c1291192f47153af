package org.vesselight.dicom.internal.codec;

import java.io.IOException;

/** The kinds of compressed pixel data. A codec's classes are loaded only when a frame needs them. */
public enum Compression {
    NONE,
    RLE,
    JPEG,
    JPEG_LS,
    JPEG_2000;

    public static final String LOSSY_12_BIT = "12-bit lossy JPEG is not supported";

    private static final int JPEG_START = 0xFFD8FF;
    private static final int JP2_SIGNATURE_LENGTH = 12;

    /** Whether four bytes, the first in the top bits, begin an image of the JPEG family. */
    public static boolean startsImage(int firstBytes) {
        return firstBytes >>> 8 == JPEG_START || firstBytes == Jpeg2000.START || firstBytes == JP2_SIGNATURE_LENGTH;
    }

    /**
     * Fills the samples, row by row, and may alter the data.
     *
     * @throws IOException with a reason fit for a user, if the data is corrupt or out of scope
     */
    public void decode(byte[] data, PixelFormat format, int[] samples) throws IOException {
        if (format.floating()) {
            throw new IOException("compressed floating-point pixels are not supported");
        }
        switch (this) {
            case RLE -> RunLength.decode(data, format, samples);
            case JPEG_2000 -> Jpeg2000.decode(data, format, samples);
            case JPEG, JPEG_LS -> decodeJpeg(data, format, samples);
            case NONE -> throw new IllegalStateException("There is nothing to decode");
        }
    }

    /** The stream's own header picks the codec, since transfer syntaxes within the family get mixed up. */
    private static void decodeJpeg(byte[] data, PixelFormat format, int[] samples) throws IOException {
        JpegStream stream = new JpegStream(data);
        format.requireSize(stream.width(), stream.height(), stream.components());
        switch (stream.process()) {
            case JpegStream.LS -> new JpegLs(stream).decode(samples);
            case JpegStream.LOSSLESS -> LosslessJpeg.decode(stream, samples);
            default -> BaselineJpeg.decode(stream, samples);
        }
    }

    static IOException corrupt(String codec) {
        return new IOException("its " + codec + " data is corrupt or cut short");
    }

    static IOException corrupt(String codec, Throwable cause) {
        return new IOException(corrupt(codec).getMessage(), cause);
    }
}
