package org.vesselight.formats.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Grid;
import org.vesselight.volume.MemoryBudget;
import org.vesselight.volume.Progress;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Volume;

/** Reads the voxels that a header describes. */
final class VoxelReader {
    private static final int CHUNK_SAMPLES = 1 << 15;

    /** Takes the samples in the buffer, of which the first belongs at the index. */
    private interface Sink {
        void accept(ByteBuffer samples, int index, int count);
    }

    private final ImageHeader header;
    private final SampleType type;
    private final int volume;
    private final SliceRange slices;
    private final Grid grid;

    VoxelReader(ImageHeader header, int volume, SliceRange slices) {
        Grid whole = header.grid();
        if (slices.last() > whole.nz()) {
            throw new BadInputException(
                    header.file(),
                    "slices " + slices.first() + " to " + slices.last() + " were asked for, but the volume has "
                            + whole.nz());
        }
        this.header = header;
        this.volume = volume;
        this.slices = slices;
        type = header.storage().type();
        grid = new Grid(
                whole.nx(),
                whole.ny(),
                slices.count(),
                whole.toPatient(0, 0, slices.first() - 1),
                whole.stepI(),
                whole.stepJ(),
                whole.stepK());
    }

    Volume read(Progress progress) throws IOException {
        int bytesPerVoxel = Character.BYTES + (type.fitsCodes() ? 0 : Float.BYTES);
        MemoryBudget.require(header.file(), (double) grid.voxelCount() * bytesPerVoxel);
        return (type.fitsCodes() ? readCodes(progress) : readValues(progress)).withModality(header.modality());
    }

    private Volume readCodes(Progress progress) throws IOException {
        char[] codes = new char[grid.voxelCount()];
        int lowest = type.lowest();
        // A scale's slope is positive, so under a negative one the codes count down from the top.
        int flip = header.slope() < 0 ? ValueScale.CODES - 1 : 0;
        transfer(progress, (samples, index, count) -> {
            if (type.bytes() == 2) {
                samples.asCharBuffer().get(codes, index, count);
            } else {
                for (int at = 0; at < count; at++) {
                    codes[index + at] = (char) (int) type.next(samples);
                }
            }
            for (int at = index; at < index + count; at++) {
                codes[at] = (char) (codes[at] - lowest ^ flip);
            }
        });
        double intercept = header.intercept() + (lowest + flip) * header.slope();
        return Volume.ofCodes(grid, codes, new ValueScale(Math.abs(header.slope()), intercept));
    }

    private Volume readValues(Progress progress) throws IOException {
        float[] values = new float[grid.voxelCount()];
        double slope = header.slope();
        double intercept = header.intercept();
        transfer(progress, (samples, index, count) -> {
            if (type == SampleType.FLOAT32 && slope == 1 && intercept == 0) {
                samples.asFloatBuffer().get(values, index, count);
            } else {
                for (int at = index; at < index + count; at++) {
                    values[at] = (float) (type.next(samples) * slope + intercept);
                }
            }
        });
        return Volume.ofValues(grid, values);
    }

    private void transfer(Progress progress, Sink sink) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(CHUNK_SAMPLES * type.bytes())
                .order(header.storage().order());
        long first = header.grid().index(0, 0, slices.first() - 1);
        int total = grid.voxelCount();
        try (SampleStream stream = new SampleStream(header, volume, progress)) {
            int index = 0;
            while (index < total) {
                progress.advance((double) index / total, "Reading voxels");
                int count = Math.min(CHUNK_SAMPLES, total - index);
                stream.read((first + index) * type.bytes(), chunk.array(), count * type.bytes());
                sink.accept(chunk.clear(), index, count);
                index += count;
            }
            // A lone slice is a thumbnail, for which speed matters more than the checksum.
            if (slices.count() > 1 || header.grid().nz() == 1) {
                stream.finishPart();
            }
        }
    }
}
