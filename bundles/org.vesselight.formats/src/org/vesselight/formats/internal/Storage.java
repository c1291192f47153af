package org.vesselight.formats.internal;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.List;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Numbers;

/**
 * Where a file's samples are and how they are stored. The parts hold equal shares of them, in order.
 *
 * @param volumes how many 3D volumes there are
 * @param volumeAxis how many of the three spatial axes run faster than the volume number
 */
record Storage(List<DataPart> parts, Encoding encoding, SampleType type, ByteOrder order, int volumes, int volumeAxis) {
    static final int MAX_VOLUMES = 10_000;

    Storage {
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("it names no data file");
        }
        if (encoding == Encoding.TEXT) {
            type = SampleType.FLOAT32;
            order = ByteOrder.BIG_ENDIAN;
        }
    }

    static int volumeCount(double count) {
        if (count > MAX_VOLUMES) {
            throw new IllegalArgumentException(
                    "it holds " + Numbers.brief(count) + " volumes and the limit is " + MAX_VOLUMES);
        }
        return (int) count;
    }

    long totalBytes(Grid grid) {
        return (long) grid.voxelCount() * volumes * type.bytes();
    }

    /** The bytes of one volume that lie together before the next volume's follow. */
    long runBytes(Grid grid) {
        long[] samples = {1, grid.nx(), (long) grid.nx() * grid.ny(), grid.voxelCount()};
        return samples[volumeAxis] * type.bytes();
    }

    long storedBytes() throws IOException {
        long bytes = 0;
        for (DataPart part : parts) {
            bytes += Files.size(part.file()) - part.offset();
        }
        return bytes;
    }

    /** Refuses a header that promises more than its files can hold, so that nothing is allocated for it. */
    void requireRoomFor(Grid grid) throws IOException {
        if (totalBytes(grid) % ((long) parts.size() * type.bytes()) != 0) {
            throw new IllegalArgumentException("its voxels do not divide evenly among " + parts.size() + " data files");
        }
        long share = totalBytes(grid) / parts.size();
        for (DataPart part : parts) {
            if (encoding.capacityBytes(Files.size(part.file()) - part.offset()) < (double) part.skip() + share) {
                throw new IllegalArgumentException(part.file().getFileName() + " is too short for " + grid.nx() + " x "
                        + grid.ny() + " x " + grid.nz() + " voxels; it may be truncated");
            }
        }
    }
}
