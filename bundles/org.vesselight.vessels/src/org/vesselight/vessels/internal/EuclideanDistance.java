package org.vesselight.vessels.internal;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Mask;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;

/**
 * The exact Euclidean distance transform, one axis at a time by the lower envelope of parabolas (Felzenszwalb and
 * Huttenlocher 2012). Only runs of mask voxels are visited, since nothing beyond a run's ends can be nearer.
 */
public final class EuclideanDistance {
    private static final String ACTIVITY = "Measuring distances";
    private static final float FAR = Float.POSITIVE_INFINITY;

    private final float[] squares;
    private final int length;
    private final int stride;
    private final double stepSquared;
    private final int[] apexes;
    private final double[] heights;
    private final double[] starts;
    private int parabolas;

    private EuclideanDistance(float[] squares, int length, int stride, double stepMm) {
        this.squares = squares;
        this.length = length;
        this.stride = stride;
        stepSquared = stepMm * stepMm;
        apexes = new int[length + 2];
        heights = new double[length + 2];
        starts = new double[length + 2];
    }

    public static float[] of(Mask mask, Progress progress) {
        Grid grid = mask.grid();
        Vec3 spacing = grid.spacingMm();
        int width = grid.nx();
        int area = width * grid.ny();
        BitSet bits = mask.bits();
        float[] squares = new float[grid.voxelCount()];
        boolean[] usedRows = new boolean[grid.ny() * grid.nz()];
        Parallel.forEach(grid.nz(), progress.part(0, 0.5), ACTIVITY, k -> {
            BitSet slice = bits.get(k * area, (k + 1) * area);
            for (int from = slice.nextSetBit(0); from >= 0; ) {
                int j = from / width;
                int to = Math.min(slice.nextClearBit(from), (j + 1) * width);
                usedRows[k * grid.ny() + j] = true;
                alongRow(squares, k * area + from, to - from, from % width > 0, to % width > 0, spacing.x());
                from = slice.nextSetBit(to);
            }
            EuclideanDistance columns = new EuclideanDistance(squares, grid.ny(), width, spacing.y());
            for (int j = 0; j < grid.ny(); j++) {
                if (usedRows[k * grid.ny() + j]) {
                    columns.runsStartingIn(grid.index(0, j, k), width, j);
                }
            }
        });
        Parallel.forEach(grid.ny(), progress.part(0.5, 1), ACTIVITY, j -> {
            // A copy keeps the strides short: whole slices apart, the voxels of a column evict each other from the
            // cache.
            float[] plane = new float[width * grid.nz()];
            int[] used = IntStream.range(0, grid.nz())
                    .filter(k -> usedRows[k * grid.ny() + j])
                    .toArray();
            for (int k : used) {
                System.arraycopy(squares, grid.index(0, j, k), plane, k * width, width);
            }
            EuclideanDistance columns = new EuclideanDistance(plane, grid.nz(), width, spacing.z());
            for (int k : used) {
                columns.runsStartingIn(k * width, width, k);
            }
            for (int k : used) {
                writeRoots(plane, k * width, squares, grid.index(0, j, k), width);
            }
        });
        return squares;
    }

    private static void writeRoots(float[] squares, int from, float[] roots, int to, int count) {
        for (int i = 0; i < count; i++) {
            if (squares[from + i] > 0) {
                roots[to + i] = (float) Math.sqrt(squares[from + i]);
            }
        }
    }

    private static void alongRow(
            float[] squares, int start, int count, boolean wallBefore, boolean wallAfter, double stepMm) {
        for (int i = 0; i < count; i++) {
            float before = wallBefore ? i + 1 : FAR;
            float after = wallAfter ? count - i : FAR;
            double mm = (before < after ? before : after) * stepMm;
            squares[start + i] = (float) (mm * mm);
        }
    }

    private void runsStartingIn(int rowStart, int width, int position) {
        for (int at = rowStart; at < rowStart + width; at++) {
            if (squares[at] > 0 && (position == 0 || squares[at - stride] == 0)) {
                transformRun(at, position);
            }
        }
    }

    private void transformRun(int start, int position) {
        parabolas = 0;
        if (position > 0) {
            add(-1, 0);
        }
        int count = 0;
        for (; position + count < length && squares[start + count * stride] > 0; count++) {
            if (squares[start + count * stride] < FAR) {
                add(count, squares[start + count * stride]);
            }
        }
        if (position + count < length) {
            add(count, 0);
        }
        int lowest = 0;
        for (int at = 0; at < count && parabolas > 0; at++) {
            while (lowest + 1 < parabolas && starts[lowest + 1] < at) {
                lowest++;
            }
            double steps = at - apexes[lowest];
            squares[start + at * stride] = (float) (heights[lowest] + steps * steps * stepSquared);
        }
    }

    private void add(int apex, double height) {
        double crossing = Double.NEGATIVE_INFINITY;
        while (parabolas > 0) {
            int last = parabolas - 1;
            crossing =
                    (height - heights[last]) / (2 * stepSquared * (apex - apexes[last])) + (apex + apexes[last]) * 0.5;
            if (crossing > starts[last]) {
                break;
            }
            parabolas--;
        }
        apexes[parabolas] = apex;
        heights[parabolas] = height;
        starts[parabolas++] = crossing;
    }
}
