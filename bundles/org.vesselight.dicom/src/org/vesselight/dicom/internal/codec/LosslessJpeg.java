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
 * transform, and leaves zeros where the data runs out. So it is given a stream that claims 16 bits, which only moves
 * every sample by a constant, and that ends in filler, so that the amount it read shows whether the data fitted.
 */
final class LosslessJpeg {
    private static final int FILLER_BYTES = 32;

    /** The decoder reads one sample past the last, and a byte ahead. */
    private static final int READ_AHEAD_BYTES = 6;

    private static final int MAX_PADDING_BYTES = 8;
    private static final int MAX_PREDICTOR = 7;
    private static final ImageReaderSpi PROVIDER = provider();

    private LosslessJpeg() {}

    static void decode(JpegStream stream, int[] samples) throws IOException {
        int bits = stream.precision() - stream.pointTransform();
        if (bits < 1 || stream.selector() < 1 || stream.selector() > MAX_PREDICTOR) {
            throw Compression.corrupt("lossless JPEG");
        }
        int restart = stream.restartInterval();
        if (restart > 0 && (stream.selector() != 1 || restart % stream.width() != 0)) {
            throw new IOException(
                    "lossless JPEG with restart markers is supported only with predictor 1, in whole rows");
        }
        read(asSixteenBits(stream), stream, samples);
        int offset = (1 << Short.SIZE - 1) - (1 << bits - 1);
        int mask = (1 << bits) - 1;
        for (int at = 0; at < samples.length; at++) {
            samples[at] = (samples[at] - offset & mask) << stream.pointTransform();
        }
    }

    /** Metadata segments are left out, so that the library has none to parse. */
    private static byte[] asSixteenBits(JpegStream stream) {
        byte[] data = stream.data();
        ByteBuffer copy = ByteBuffer.allocate(data.length + FILLER_BYTES).put(data, 0, 2);
        for (Segment segment : stream.segments()) {
            int marker = segment.marker();
            if (segment == stream.frame()) {
                int start = copy.position() + 4;
                copy.put(data, segment.start() - 4, segment.length() + 4);
                // Sampling factors mean nothing with one component, but the decoder would act on them.
                copy.put(start, (byte) Short.SIZE).put(start + 7, (byte) 0x11);
            } else if (marker == JpegStream.HUFFMAN_TABLES
                    || marker == JpegStream.RESTART_INTERVAL
                    || marker == JpegStream.START_OF_SCAN) {
                copy.put(data, segment.start() - 4, segment.length() + 4);
            }
        }
        int end = stream.scanEnd();
        while (end > stream.scanStart() && stream.byteAt(end - 1) == 0xFF) {
            end--;
        }
        copy.put(data, stream.scanStart(), end - stream.scanStart());
        return Arrays.copyOf(copy.array(), copy.position() + FILLER_BYTES);
    }

    private static void read(byte[] data, JpegStream stream, int[] samples) throws IOException {
        ImageReader reader = PROVIDER.createReaderInstance();
        long overrun;
        try (ImageInputStream in = new ByteArrayImageInputStream(data)) {
            reader.setInput(in, true, true);
            reader.readRaster(0, null).getSamples(0, 0, stream.width(), stream.height(), 0, samples);
            overrun = in.getStreamPosition() - (data.length - FILLER_BYTES);
        } catch (IOException | RuntimeException e) {
            throw Compression.corrupt("lossless JPEG", e);
        } finally {
            reader.dispose();
        }
        if (overrun > READ_AHEAD_BYTES || overrun < -MAX_PADDING_BYTES) {
            throw Compression.corrupt("lossless JPEG");
        }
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
