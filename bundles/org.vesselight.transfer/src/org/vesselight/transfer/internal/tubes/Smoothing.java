package org.vesselight.transfer.internal.tubes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;

/** Makes the small, quiet copy of a scan in which tubes are traced. */
final class Smoothing {
    private static final int MOST_VOXELS = 4_500_000;

    /** An axis with slices this much thicker than the finest is blurred enough already. */
    private static final double COARSE = 2.2;

    private Smoothing() {}

    /** Averages boxes of voxels until the copy is small enough, and blurs it by [1 2 1] / 4 along its fine axes. */
    static Field of(Field scan, Progress progress) {
        Field field = reduced(scan, factors(scan), progress);
        double[] spacing = field.spacingMm.toArray();
        double finest = Arrays.stream(spacing).min().orElseThrow();
        int[] sizes = {field.nx, field.ny, field.nz};
        int stride = 1;
        for (int axis = 0; axis < 3; axis++) {
            progress.checkCancelled();
            if (spacing[axis] < COARSE * finest && sizes[axis] > 1) {
                blur(field.codes, stride, sizes[axis]);
            }
            stride *= sizes[axis];
        }
        return field;
    }

    private static int[] factors(Field scan) {
        int[] sizes = {scan.nx, scan.ny, scan.nz};
        int[] factors = {1, 1, 1};
        while ((long) (sizes[0] / factors[0]) * (sizes[1] / factors[1]) * (sizes[2] / factors[2]) > MOST_VOXELS) {
            int finest = IntStream.range(0, 3)
                    .filter(axis -> factors[axis] < sizes[axis])
                    .boxed()
                    .min(Comparator.comparingDouble(axis -> factors[axis] * scan.spacingMm.get(axis)))
                    .orElseThrow();
            factors[finest]++;
        }
        return factors;
    }

    private static Field reduced(Field scan, int[] factors, Progress progress) {
        int nx = scan.nx / factors[0];
        int ny = scan.ny / factors[1];
        int nz = scan.nz / factors[2];
        Vec3 fine = scan.spacingMm;
        Vec3 coarse = new Vec3(fine.x() * factors[0], fine.y() * factors[1], fine.z() * factors[2]);
        if (coarse.equals(fine)) {
            return new Field(scan.codes.clone(), nx, ny, nz, fine, Vec3.ZERO);
        }
        Field field = new Field(
                new char[nx * ny * nz], nx, ny, nz, coarse, coarse.minus(fine).times(0.5));
        IntStream.range(0, nz).parallel().forEach(k -> {
            progress.checkCancelled();
            int[] sums = new int[scan.nx];
            for (int j = 0; j < ny; j++) {
                Arrays.fill(sums, 0);
                for (int row = 0; row < factors[1] * factors[2]; row++) {
                    int z = k * factors[2] + row / factors[1];
                    addRow(scan.codes, (z * scan.ny + j * factors[1] + row % factors[1]) * scan.nx, sums);
                }
                averageRuns(sums, factors, field, (k * ny + j) * nx);
            }
        });
        return field;
    }

    private static void addRow(char[] codes, int start, int[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += codes[start + i];
        }
    }

    private static void averageRuns(int[] sums, int[] factors, Field field, int start) {
        int run = factors[0];
        float perVoxel = 1f / (run * factors[1] * factors[2]);
        for (int i = 0; i < field.nx; i++) {
            int sum = 0;
            for (int part = 0; part < run; part++) {
                sum += sums[i * run + part];
            }
            field.codes[start + i] = (char) (sum * perVoxel + 0.5f);
        }
    }

    /** In place. The voxels fall into sheets of {@code size} lines, each line {@code stride} long. */
    private static void blur(char[] codes, int stride, int size) {
        char[] before = new char[stride];
        for (int sheet = 0; sheet < codes.length; sheet += stride * size) {
            if (stride == 1) {
                blurRow(codes, sheet, size);
            } else {
                System.arraycopy(codes, sheet, before, 0, stride);
                for (int line = 0; line < size; line++) {
                    blurLine(codes, sheet + line * stride, line < size - 1 ? stride : 0, before);
                }
            }
        }
    }

    private static void blurRow(char[] codes, int start, int size) {
        int before = codes[start];
        int last = start + size - 1;
        for (int at = start; at < last; at++) {
            int own = codes[at];
            codes[at] = (char) ((before + 2 * own + codes[at + 1] + 2) >> 2);
            before = own;
        }
        codes[last] = (char) ((before + 3 * codes[last] + 2) >> 2);
    }

    private static void blurLine(char[] codes, int start, int toNext, char[] before) {
        for (int at = 0; at < before.length; at++) {
            char own = codes[start + at];
            codes[start + at] = (char) ((before[at] + 2 * own + codes[start + at + toNext] + 2) >> 2);
            before[at] = own;
        }
    }
}
