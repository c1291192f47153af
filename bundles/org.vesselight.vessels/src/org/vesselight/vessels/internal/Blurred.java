package org.vesselight.vessels.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/**
 * One level of a Gaussian pyramid of a volume's codes. Positions are millimetres along the grid's own axes from its
 * first voxel. Rows are separate arrays, which lets the compiler vectorise sums of rows.
 */
final class Blurred {
    /** Samples may lie this many sigmas apart before derivatives suffer. */
    private static final double WIDEST_STEP = 1.2;

    private final int[] size;
    private final double[] stepMm;
    private final double sigmaMm;
    private final float[][] rows;

    private Blurred(int[] size, double[] stepMm, double sigmaMm, float[][] rows) {
        this.size = size;
        this.stepMm = stepMm;
        this.sigmaMm = sigmaMm;
        this.rows = rows;
    }

    /** At the volume's own resolution. */
    static Blurred of(Volume volume, double sigmaMm, Progress progress) {
        Grid grid = volume.grid();
        char[] codes = volume.codes();
        float[][] rows = new float[grid.ny() * grid.nz()][];
        Arrays.parallelSetAll(rows, row -> {
            float[] values = new float[grid.nx()];
            for (int i = 0; i < values.length; i++) {
                values[i] = codes[row * values.length + i];
            }
            return values;
        });
        return new Blurred(
                        new int[] {grid.nx(), grid.ny(), grid.nz()},
                        grid.spacingMm().toArray(),
                        0,
                        rows)
                .blurred(sigmaMm, 0, progress);
    }

    /** Blurred further to a total sigma, and thinned out along the axes where that loses nothing. */
    Blurred coarser(double totalSigmaMm, Progress progress) {
        return blurred(totalSigmaMm, WIDEST_STEP * totalSigmaMm, progress);
    }

    private Blurred blurred(double totalSigmaMm, double widestStepMm, Progress progress) {
        double added = Math.sqrt(totalSigmaMm * totalSigmaMm - sigmaMm * sigmaMm);
        Blurred result = this;
        for (int axis = 2; axis >= 0; axis--) {
            progress.checkCancelled();
            int thinning = 2 * stepMm[axis] <= widestStepMm && size[axis] > 4 ? 2 : 1;
            result = result.along(axis, kernel(added / stepMm[axis]), thinning, totalSigmaMm);
        }
        return result;
    }

    private Blurred along(int axis, float[] kernel, int thinning, double totalSigmaMm) {
        int[] newSize = size.clone();
        double[] newStep = stepMm.clone();
        newSize[axis] = (size[axis] + thinning - 1) / thinning;
        newStep[axis] *= thinning;
        float[][] result = new float[newSize[1] * newSize[2]][];
        IntStream.range(0, newSize[2]).parallel().forEach(k -> {
            float[] padded = new float[size[0] + kernel.length];
            float[] shifted = new float[size[0]];
            for (int j = 0; j < newSize[1]; j++) {
                result[k * newSize[1] + j] = axis == 0
                        ? thinned(withinRow(row(j, k), kernel, padded, shifted), thinning)
                        : acrossRows(axis, axis == 1 ? j * thinning : j, axis == 2 ? k * thinning : k, kernel);
            }
        });
        return new Blurred(newSize, newStep, totalSigmaMm, result);
    }

    private float[] acrossRows(int axis, int j, int k, float[] kernel) {
        float[] sum = new float[size[0]];
        for (int tap = 0; tap < kernel.length; tap++) {
            int offset = tap - kernel.length / 2;
            addScaled(sum, axis == 1 ? row(j + offset, k) : row(j, k + offset), kernel[tap]);
        }
        return sum;
    }

    private static float[] withinRow(float[] row, float[] kernel, float[] padded, float[] shifted) {
        int reach = kernel.length / 2;
        Arrays.fill(padded, 0, reach, row[0]);
        System.arraycopy(row, 0, padded, reach, row.length);
        Arrays.fill(padded, reach + row.length, padded.length, row[row.length - 1]);
        float[] sum = new float[row.length];
        for (int tap = 0; tap < kernel.length; tap++) {
            System.arraycopy(padded, tap, shifted, 0, row.length);
            addScaled(sum, shifted, kernel[tap]);
        }
        return sum;
    }

    private static float[] thinned(float[] row, int thinning) {
        if (thinning == 1) {
            return row;
        }
        float[] kept = new float[(row.length + thinning - 1) / thinning];
        for (int i = 0; i < kept.length; i++) {
            kept[i] = row[i * thinning];
        }
        return kept;
    }

    private static void addScaled(float[] sum, float[] row, float weight) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * row[i];
        }
    }

    private static float[] kernel(double sigma) {
        int reach = (int) Math.ceil(2.5 * sigma);
        double[] weights = IntStream.rangeClosed(-reach, reach)
                .mapToDouble(at -> Math.exp(-0.5 * at * at / (sigma * sigma)))
                .toArray();
        double total = Arrays.stream(weights).sum();
        float[] kernel = new float[weights.length];
        for (int tap = 0; tap < kernel.length; tap++) {
            kernel[tap] = (float) (weights[tap] / total);
        }
        return kernel;
    }

    int size(int axis) {
        return size[axis];
    }

    double stepMm(int axis) {
        return stepMm[axis];
    }

    double sigmaMm() {
        return sigmaMm;
    }

    /** Beyond the edge, the nearest row. */
    float[] row(int j, int k) {
        return rows[Math.max(0, Math.min(k, size[2] - 1)) * size[1] + Math.max(0, Math.min(j, size[1] - 1))];
    }

    float at(int i, int j, int k) {
        return row(j, k)[Math.max(0, Math.min(i, size[0] - 1))];
    }

    float at(int voxel) {
        return rows[voxel / size[0]][voxel % size[0]];
    }

    double nearest(Vec3 positionMm) {
        return at((int) Math.rint(positionMm.x() / stepMm[0]), (int) Math.rint(positionMm.y() / stepMm[1]), (int)
                Math.rint(positionMm.z() / stepMm[2]));
    }
}
