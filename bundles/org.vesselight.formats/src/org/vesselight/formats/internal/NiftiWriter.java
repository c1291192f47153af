package org.vesselight.formats.internal;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesselight.formats.internal.NiftiFields.Field;
import org.vesselight.volume.AtomicFiles;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** Writes single-file NIfTI-1 with an sform, and a qform too unless the grid is sheared. */
public final class NiftiWriter {
    private static final int DATA_OFFSET = NiftiFields.SIZE_1 + 4;
    private static final short SCANNER_COORDINATES = 1;
    private static final byte MILLIMETRES = 2;
    private static final double LEAST_UNSHEARED = 1 - 1e-7;

    private NiftiWriter() {}

    public static void write(Volume volume, Path file, boolean gzipped, Progress progress) {
        Grid grid = volume.grid();
        if (Math.max(grid.nx(), Math.max(grid.ny(), grid.nz())) > Short.MAX_VALUE) {
            throw new BadInputException(file, "NIfTI-1 holds at most 32767 voxels along an axis; write .nrrd instead");
        }
        SampleType type = VoxelWriter.typeFor(volume);
        AtomicFiles.write(file, plain -> {
            try (OutputStream out = gzipped ? VoxelWriter.gzip(plain) : plain) {
                out.write(header(volume, type));
                VoxelWriter.write(volume, type, out, progress);
            }
        });
    }

    private static byte[] header(Volume volume, SampleType type) {
        Grid grid = volume.grid();
        List<Vec3> steps = Stream.of(grid.stepI(), grid.stepJ(), grid.stepK())
                .map(Placement::swapRas)
                .toList();
        Vec3 origin = Placement.swapRas(grid.origin());
        double handedness = Placement.handedness(steps);
        ByteBuffer header = ByteBuffer.allocate(DATA_OFFSET).order(ByteOrder.LITTLE_ENDIAN);
        header.putInt(NiftiFields.SIZE_1).position(Field.DIM.offset());
        IntStream.of(3, grid.nx(), grid.ny(), grid.nz(), 1, 1, 1, 1).forEach(size -> header.putShort((short) size));
        header.putShort(Field.DATATYPE.offset(), (short) NiftiFields.datatypeOf(type));
        header.putShort(Field.BITPIX.offset(), (short) (type.bytes() * Byte.SIZE));
        Vec3 spacing = grid.spacingMm();
        putFloats(header, Field.PIXDIM, Math.signum(handedness), spacing.x(), spacing.y(), spacing.z(), 1, 1, 1, 1);
        putFloats(header, Field.VOX_OFFSET, DATA_OFFSET);
        putFloats(header, Field.SCALING, 1, 0);
        header.put(Field.UNITS.offset(), MILLIMETRES);
        if (volume.modality().matches("[A-Z]{1,16}")) {
            header.put(
                    Field.DESCRIPTION.offset(),
                    (NiftiSource.MODALITY_PREFIX + volume.modality()).getBytes(StandardCharsets.US_ASCII));
        }
        if (Math.abs(handedness) > LEAST_UNSHEARED) {
            header.putShort(Field.QFORM_CODE.offset(), SCANNER_COORDINATES);
            Vec3 turn = quaternion(steps.get(0).unit(), steps.get(1).unit());
            putFloats(header, Field.QUATERNION, turn.x(), turn.y(), turn.z(), origin.x(), origin.y(), origin.z());
        }
        header.putShort(Field.SFORM_CODE.offset(), SCANNER_COORDINATES).position(Field.SFORM.offset());
        for (int row = 0; row < 3; row++) {
            for (Vec3 column : List.of(steps.get(0), steps.get(1), steps.get(2), origin)) {
                header.putFloat((float) column.get(row));
            }
        }
        return header.put(Field.MAGIC.offset(), "n+1".getBytes(StandardCharsets.US_ASCII))
                .array();
    }

    private static void putFloats(ByteBuffer header, Field field, double... values) {
        header.position(field.offset());
        Arrays.stream(values).forEach(value -> header.putFloat((float) value));
    }

    /** The vector part of the rotation that takes x and y to these axes, with the real part not negative. */
    private static Vec3 quaternion(Vec3 x, Vec3 y) {
        Vec3 z = x.cross(y);
        // Each row is the quaternion times four times one of its own components; the largest is the most accurate.
        double[][] rows = {
            {1 + x.x() + y.y() + z.z(), y.z() - z.y(), z.x() - x.z(), x.y() - y.x()},
            {y.z() - z.y(), 1 + x.x() - y.y() - z.z(), x.y() + y.x(), z.x() + x.z()},
            {z.x() - x.z(), x.y() + y.x(), 1 - x.x() + y.y() - z.z(), y.z() + z.y()},
            {x.y() - y.x(), z.x() + x.z(), y.z() + z.y(), 1 - x.x() - y.y() + z.z()}
        };
        int best = 0;
        for (int row = 1; row < rows.length; row++) {
            best = rows[row][row] > rows[best][best] ? row : best;
        }
        double[] row = rows[best];
        return new Vec3(row[1], row[2], row[3]).times((row[0] < 0 ? -0.5 : 0.5) / Math.sqrt(row[best]));
    }
}
