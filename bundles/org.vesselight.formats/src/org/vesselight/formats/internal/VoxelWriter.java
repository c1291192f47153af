package org.vesselight.formats.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.vesselight.volume.Progress;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Volume;

/** Writes real values, little-endian, in the narrowest type that holds them, so that no reader needs to rescale. */
final class VoxelWriter {
    private static final int CHUNK_SAMPLES = 1 << 15;

    private VoxelWriter() {}

    static SampleType typeFor(Volume volume) {
        ValueScale scale = volume.scale();
        if (!volume.codesAreExact() || scale.slope() % 1 != 0 || scale.intercept() % 1 != 0) {
            return SampleType.FLOAT32;
        }
        double min = volume.min();
        double max = volume.max();
        if (min >= 0 && max <= 0xFF) {
            return SampleType.UINT8;
        }
        if (min >= Short.MIN_VALUE && max <= Short.MAX_VALUE) {
            return SampleType.INT16;
        }
        if (min >= 0 && max <= 0xFFFF) {
            return SampleType.UINT16;
        }
        return SampleType.FLOAT32;
    }

    static void write(Volume volume, SampleType type, OutputStream out, Progress progress) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(CHUNK_SAMPLES * type.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        int total = volume.grid().voxelCount();
        int index = 0;
        while (index < total) {
            progress.advance((double) index / total, "Writing voxels");
            int end = index + Math.min(CHUNK_SAMPLES, total - index);
            for (chunk.clear(); index < end; index++) {
                switch (type) {
                    case UINT8 -> chunk.put((byte) (int) volume.value(index));
                    case FLOAT32 -> chunk.putFloat((float) volume.value(index));
                    default -> chunk.putShort((short) (int) volume.value(index));
                }
            }
            out.write(chunk.array(), 0, chunk.position());
        }
    }

    /** The fastest level: on noisy scans the default takes several times as long to save a few per cent. */
    static OutputStream gzip(OutputStream out) throws IOException {
        return new GZIPOutputStream(out, 1 << 16) {
            {
                def.setLevel(Deflater.BEST_SPEED);
            }
        };
    }
}
