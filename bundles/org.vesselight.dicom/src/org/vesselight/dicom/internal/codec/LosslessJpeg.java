package org.vesselight.dicom.internal.codec;

import com.twelvemonkeys.imageio.plugins.jpeg.JPEGImageReaderSpi;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageReader;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.spi.ServiceRegistry;
import javax.imageio.stream.ImageInputStream;
import org.vesselight.dicom.internal.codec.JpegStream.Segment;

/**
 * Lossless JPEG (T.81, annex H), by TwelveMonkeys. That decoder knows only some precisions, ignores the point
 * transform, stumbles at restart markers, and leaves zeros where the data runs out. So it is given each restart
 * interval as an image of its own. The image claims 16 bits, which only moves every sample by a constant, and ends in
 * filler, so that the amount that was read shows whether the data fitted.
 */
final class LosslessJpeg {
    private static final int FILLER_BYTES = 32;

    /** The decoder reads one sample past the last, and a byte ahead. */
    private static final int READ_AHEAD_BYTES = 6;

    private static final int MAX_PADDING_BYTES = 8;
    private static final int MAX_PREDICTOR = 7;
    private static final int TABLE_HEAD_BYTES = 17;

    /** An empty table grows from 17 bytes to 276 at most. */
    private static final int TABLE_GROWTH = 17;

    private static final ImageReaderSpi PROVIDER = provider();

    private LosslessJpeg() {}

    static void decode(JpegStream stream, int[] samples) throws IOException {
        int bits = stream.precision() - stream.pointTransform();
        if (bits < 1 || stream.selector() < 1 || stream.selector() > MAX_PREDICTOR) {
            throw Compression.corrupt("lossless JPEG");
        }
        if (stream.restartInterval() % stream.width() != 0) {
            throw new IOException("lossless JPEG with restart markers inside a row is not supported");
        }
        int rowsEach = stream.restartInterval() == 0 ? stream.height() : stream.restartInterval() / stream.width();
        int start = stream.scanStart();
        for (int row = 0; row < stream.height(); row += rowsEach) {
            int rows = Math.min(rowsEach, stream.height() - row);
            int marker = nextMarker(stream, start);
            int[] part = read(asSixteenBits(stream, rows, start, marker), stream.width(), rows);
            System.arraycopy(part, 0, samples, row * stream.width(), part.length);
            start = marker + 2;
        }
        int offset = (1 << Short.SIZE - 1) - (1 << bits - 1);
        int mask = (1 << bits) - 1;
        for (int at = 0; at < samples.length; at++) {
            samples[at] = (samples[at] - offset & mask) << stream.pointTransform();
        }
    }

    private static int nextMarker(JpegStream stream, int start) throws IOException {
        for (int at = start; at <= stream.scanEnd(); at++) {
            if (stream.byteAt(at) == 0xFF && stream.byteAt(at + 1) != 0 && stream.byteAt(at + 1) != 0xFF) {
                return at;
            }
        }
        throw Compression.corrupt("lossless JPEG");
    }

    /** Metadata segments are left out, so that the library has none to parse. */
    private static byte[] asSixteenBits(JpegStream stream, int rows, int start, int marker) throws IOException {
        int end = marker;
        while (end > start && stream.byteAt(end - 1) == 0xFF) {
            end--;
        }
        byte[] data = stream.data();
        ByteBuffer copy = ByteBuffer.allocate(stream.scanStart() * TABLE_GROWTH + end - start + FILLER_BYTES)
                .put(data, 0, 2);
        for (Segment segment : stream.segments()) {
            int content = copy.position() + 4;
            if (segment.marker() == JpegStream.HUFFMAN_TABLES) {
                putTables(stream, segment, copy);
            } else if (segment == stream.frame() || segment.marker() == JpegStream.START_OF_SCAN) {
                copy.put(data, segment.start() - 4, segment.length() + 4);
            }
            if (segment == stream.frame()) {
                // Sampling factors mean nothing with one component, but the decoder would act on them.
                copy.put(content, (byte) Short.SIZE)
                        .putShort(content + 1, (short) rows)
                        .put(content + 7, (byte) 0x11);
            }
        }
        copy.put(data, start, end - start);
        return Arrays.copyOf(copy.array(), copy.position() + FILLER_BYTES);
    }

    /** The sample past the last is read from padding, which fails on a sparse table; so its unused codes get a value. */
    private static void putTables(JpegStream stream, Segment segment, ByteBuffer copy) throws IOException {
        int end = segment.start() + segment.length();
        for (int at = segment.start(); at + TABLE_HEAD_BYTES <= end; ) {
            int codes = 0;
            int unused = 255;
            for (int bits = 1; bits < TABLE_HEAD_BYTES; bits++) {
                int count = stream.byteAt(at + bits);
                codes += count;
                // Codes added before longer ones would change those, and such tables are dense anyway.
                unused -= bits <= Byte.SIZE ? count << Byte.SIZE - bits : count * 255;
            }
            int spare = Math.max(0, unused);
            int length = TABLE_HEAD_BYTES + codes;
            if (at + length > end) {
                throw Compression.corrupt("lossless JPEG");
            }
            copy.put((byte) 0xFF).put((byte) JpegStream.HUFFMAN_TABLES).putShort((short) (2 + length + spare));
            int eightBitCount = copy.position() + Byte.SIZE;
            copy.put(stream.data(), at, length).put(new byte[spare]).put(eightBitCount, (byte)
                    (stream.byteAt(at + Byte.SIZE) + spare));
            at += length;
        }
    }

    private static int[] read(byte[] data, int columns, int rows) throws IOException {
        ImageReader reader = PROVIDER.createReaderInstance();
        try (ImageInputStream in = new ByteArrayImageInputStream(data)) {
            reader.setInput(in, true, true);
            int[] samples = reader.readRaster(0, null).getSamples(0, 0, columns, rows, 0, new int[columns * rows]);
            long overrun = in.getStreamPosition() - (data.length - FILLER_BYTES);
            if (overrun <= READ_AHEAD_BYTES && overrun >= -MAX_PADDING_BYTES) {
                return samples;
            }
        } catch (IOException | RuntimeException e) {
            throw Compression.corrupt("lossless JPEG", e);
        } finally {
            reader.dispose();
        }
        throw Compression.corrupt("lossless JPEG");
    }

    /** The provider finds its delegate when it is registered, so it gets a registry of its own. */
    private static ImageReaderSpi provider() {
        ServiceRegistry registry =
                new ServiceRegistry(List.<Class<?>>of(ImageReaderSpi.class).iterator());
        ImageReaderSpi provider = new JPEGImageReaderSpi();
        registry.registerServiceProvider(BaselineJpeg.jdkProvider());
        registry.registerServiceProvider(provider);
        return provider;
    }
}
