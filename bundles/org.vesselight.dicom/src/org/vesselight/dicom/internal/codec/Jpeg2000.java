package org.vesselight.dicom.internal.codec;

import com.github.jaiimageio.jpeg2000.impl.J2KImageReader;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageInputStreamImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** JPEG 2000 (T.800), by jai-imageio, after checking the sizes that the library would allocate by. */
final class Jpeg2000 {
    /** The start-of-codestream marker and the SIZ marker that must follow it. */
    static final int START = 0xFF4FFF51;

    private static final short END = (short) 0xFFD9;
    private static final int SIZ_BYTES = 45;
    private static final int MAX_TILES = 65535;
    private static final int MAX_TRAILING_BYTES = 16;

    private Jpeg2000() {}

    static void decode(byte[] data, PixelFormat format, int[] samples) throws IOException {
        ByteBuffer stream = codestream(data);
        format.requireSize(
                (long) stream.getInt(8) - stream.getInt(16),
                (long) stream.getInt(12) - stream.getInt(20),
                stream.getShort(40));
        double tiles = Math.ceil((double) stream.getInt(8) / stream.getInt(24))
                * Math.ceil((double) stream.getInt(12) / stream.getInt(28));
        int precision = (stream.get(42) & 0x7F) + 1;
        if (!(tiles >= 1 && tiles <= MAX_TILES)
                || precision > format.bitsAllocated()
                || stream.getShort(43) != 0x0101) {
            throw Compression.corrupt("JPEG 2000");
        }
        read(data, stream.arrayOffset(), format, samples);
        // Some encoders code signed samples as unsigned ones of fewer bits than the header stores.
        if (format.signed() && stream.get(42) >= 0 && precision < format.bitsStored()) {
            int unused = Integer.SIZE - precision;
            Arrays.setAll(samples, at -> samples[at] << unused >> unused);
        }
    }

    /** Drops a JP2 wrapper. The end marker is required because a cut stream decodes, blurred, without complaint. */
    private static ByteBuffer codestream(byte[] data) throws IOException {
        ByteBuffer all = ByteBuffer.wrap(data);
        int start = 0;
        while (start + SIZ_BYTES < data.length && all.getInt(start) != START) {
            start++;
        }
        for (int end = data.length - 2; end >= Math.max(start + SIZ_BYTES, data.length - MAX_TRAILING_BYTES); end--) {
            if (all.getShort(end) == END) {
                return all.slice(start, data.length - start);
            }
        }
        throw Compression.corrupt("JPEG 2000");
    }

    private static void read(byte[] data, int start, PixelFormat format, int[] samples) throws IOException {
        ImageReader reader = new J2KImageReader(null);
        try (ImageInputStream in = new Bytes(data, start)) {
            reader.setInput(in, true, true);
            Raster raster = reader.read(0).getRaster();
            raster.getSamples(raster.getMinX(), raster.getMinY(), format.columns(), format.rows(), 0, samples);
        } catch (LinkageError e) {
            throw e;
        } catch (IOException | RuntimeException | Error e) {
            // The library reports bad data by plain Errors too.
            throw Compression.corrupt("JPEG 2000", e);
        } finally {
            reader.dispose();
        }
    }

    /** Fails unchecked at its end, since the library takes an EOFException for a stream that may be cut short. */
    @NonNullByDefault({})
    private static final class Bytes extends ImageInputStreamImpl {
        private final byte[] data;
        private final int start;

        Bytes(byte[] data, int start) {
            this.data = data;
            this.start = start;
        }

        @Override
        public long length() {
            return data.length - start;
        }

        @Override
        public int read() {
            return data[advance(1)] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int count) {
            System.arraycopy(data, advance(count), into, offset, count);
            return count;
        }

        private int advance(int count) {
            int at = (int) Objects.checkFromIndexSize(streamPos, count, length());
            streamPos += count;
            return start + at;
        }
    }
}
