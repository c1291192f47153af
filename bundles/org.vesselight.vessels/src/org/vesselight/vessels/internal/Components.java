package org.vesselight.vessels.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.vesselight.volume.Grid;

/** The 26-connected components of a set of voxels, numbered from 0, by union-find over its runs along i. */
public final class Components {
    private final Grid grid;
    private final int[] starts;
    private final int[] ends;
    private final int[] labels;
    private final int[] sizes;

    public Components(Grid grid, BitSet voxels) {
        this.grid = grid;
        IntStream.Builder runStarts = IntStream.builder();
        IntStream.Builder runEnds = IntStream.builder();
        int clear = 0;
        for (int from = voxels.nextSetBit(0); from >= 0; ) {
            clear = clear > from ? clear : voxels.nextClearBit(from);
            int to = Math.min(clear, (from / grid.nx() + 1) * grid.nx());
            runStarts.add(from);
            runEnds.add(to);
            from = voxels.nextSetBit(to);
        }
        starts = runStarts.build().toArray();
        ends = runEnds.build().toArray();
        labels = IntStream.range(0, starts.length).toArray();
        joinTo(-1, 0);
        for (int dj = -1; dj <= 1; dj++) {
            joinTo(dj, -1);
        }
        // A run's parent is never later than the run, so it has its final label by the time that is needed.
        int count = 0;
        for (int run = 0; run < labels.length; run++) {
            labels[run] = labels[run] == run ? count++ : labels[labels[run]];
        }
        sizes = new int[count];
        for (int run = 0; run < labels.length; run++) {
            sizes[labels[run]] += ends[run] - starts[run];
        }
    }

    private void joinTo(int dj, int dk) {
        int shift = (dk * grid.ny() + dj) * grid.nx();
        int first = 0;
        for (int run = 0; run < starts.length; run++) {
            int row = starts[run] / grid.nx();
            if (grid.contains(0, row % grid.ny() + dj, row / grid.ny() + dk)) {
                int from = Math.max(starts[run] - 1, row * grid.nx()) + shift;
                int to = Math.min(ends[run] + 1, (row + 1) * grid.nx()) + shift;
                while (ends[first] <= from) {
                    first++;
                }
                for (int other = first; starts[other] < to; other++) {
                    int a = root(run);
                    int b = root(other);
                    labels[Math.max(a, b)] = Math.min(a, b);
                }
            }
        }
    }

    private int root(int run) {
        int at = run;
        while (labels[at] != at) {
            labels[at] = labels[labels[at]];
            at = labels[at];
        }
        return at;
    }

    public int count() {
        return sizes.length;
    }

    public int size(int label) {
        return sizes[label];
    }

    /** The voxel's component, or -1. */
    public int labelAt(int voxel) {
        int found = Arrays.binarySearch(starts, voxel);
        int run = found >= 0 ? found : -found - 2;
        return run >= 0 && voxel < ends[run] ? labels[run] : -1;
    }

    /** For each component, how many of its voxels pass the test. */
    int[] countWhere(IntPredicate voxelTest) {
        int[] counts = new int[count()];
        for (int run = 0; run < starts.length; run++) {
            for (int voxel = starts[run]; voxel < ends[run]; voxel++) {
                counts[labels[run]] += voxelTest.test(voxel) ? 1 : 0;
            }
        }
        return counts;
    }

    /** The voxels of the components that pass the test. */
    BitSet select(IntPredicate labelTest) {
        BitSet voxels = new BitSet();
        for (int run = 0; run < starts.length; run++) {
            if (labelTest.test(labels[run])) {
                voxels.set(starts[run], ends[run]);
            }
        }
        return voxels;
    }
}
