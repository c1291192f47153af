package org.vesselight.stacks.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;

/** Smoothing and morphology in millimetres, each as one pass along every axis of a small grid. */
final class Filters {
    /** Folds a row of the source, shifted by some voxels, into a row of the target. */
    private interface RowStep {
        void apply(float[] source, int from, float[] target, int to, int length, int shift);
    }

    private static final int LONGEST_REACH = 12;

    private Filters() {}

    /** Weights that sum to 1, an odd number of them. */
    static float[] gaussian(double sigma) {
        int reach = (int) Math.min(LONGEST_REACH, Math.round(2.5 * sigma));
        double[] weights = IntStream.rangeClosed(-reach, reach)
                .mapToDouble(at -> Math.exp(-at * at / (2 * sigma * sigma)))
                .toArray();
        double sum = Arrays.stream(weights).sum();
        float[] kernel = new float[weights.length];
        for (int at = 0; at < kernel.length; at++) {
            kernel[at] = (float) (weights[at] / sum);
        }
        return kernel;
    }

    static float[] smooth(float[] values, Grid grid, double sigmaMm, Progress progress) {
        float[] result = values;
        for (int axis = 0; axis < 3; axis++) {
            float[] kernel = gaussian(sigmaMm / grid.spacingMm().get(axis));
            float[] sums = new float[values.length];
            pass(result, sums, grid, axis, kernel.length / 2, (source, from, target, to, length, shift) -> {
                float weight = kernel[shift + kernel.length / 2];
                for (int at = 0; at < length; at++) {
                    target[to + at] += weight * source[from + at];
                }
            });
            result = sums;
            progress.checkCancelled();
        }
        return result;
    }

    /** The voxels within a distance of the set. */
    static BitSet dilate(BitSet set, Grid grid, double radiusMm, Progress progress) {
        float[] squaredMm = new float[grid.voxelCount()];
        Arrays.fill(squaredMm, Float.POSITIVE_INFINITY);
        for (int at = set.nextSetBit(0); at >= 0; at = set.nextSetBit(at + 1)) {
            squaredMm[at] = 0;
        }
        for (int axis = 0; axis < 3; axis++) {
            double spacing = grid.spacingMm().get(axis);
            float[] nearest = squaredMm.clone();
            pass(
                    squaredMm,
                    nearest,
                    grid,
                    axis,
                    (int) Math.min(LONGEST_REACH, radiusMm / spacing),
                    (source, from, target, to, length, shift) -> {
                        float further = (float) (shift * shift * spacing * spacing);
                        for (int at = 0; at < length; at++) {
                            target[to + at] = Math.min(target[to + at], source[from + at] + further);
                        }
                    });
            squaredMm = nearest;
            progress.checkCancelled();
        }
        BitSet result = new BitSet(squaredMm.length);
        for (int at = 0; at < squaredMm.length; at++) {
            if (squaredMm[at] <= radiusMm * radiusMm) {
                result.set(at);
            }
        }
        return result;
    }

    static BitSet erode(BitSet set, Grid grid, double radiusMm, Progress progress) {
        BitSet outside = (BitSet) set.clone();
        outside.flip(0, grid.voxelCount());
        BitSet result = dilate(outside, grid, radiusMm, progress);
        result.flip(0, grid.voxelCount());
        return result;
    }

    /** Past the grid's edge, the edge's voxels repeat. */
    private static void pass(float[] source, float[] target, Grid grid, int axis, int reach, RowStep step) {
        int nx = grid.nx();
        IntStream.range(0, grid.ny() * grid.nz()).parallel().forEach(row -> {
            int j = row % grid.ny();
            int k = row / grid.ny();
            float[] padded = new float[axis == 0 ? nx + 2 * reach : 0];
            for (int at = 0; at < padded.length; at++) {
                padded[at] = source[row * nx + clamp(at - reach, nx)];
            }
            for (int shift = -reach; shift <= reach; shift++) {
                int from = switch (axis) {
                    case 0 -> reach + shift;
                    case 1 -> grid.index(0, clamp(j + shift, grid.ny()), k);
                    default -> grid.index(0, j, clamp(k + shift, grid.nz()));
                };
                step.apply(axis == 0 ? padded : source, from, target, row * nx, nx, shift);
            }
        });
    }

    private static int clamp(int index, int size) {
        return Math.max(0, Math.min(size - 1, index));
    }
}
