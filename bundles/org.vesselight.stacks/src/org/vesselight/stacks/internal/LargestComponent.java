package org.vesselight.stacks.internal;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;

/** Finds the largest set of voxels that touch face to face, by filling runs along i. */
final class LargestComponent {
    private LargestComponent() {}

    static BitSet of(BitSet set, Grid grid, Progress progress) {
        BitSet waiting = (BitSet) set.clone();
        int bestSeed = -1;
        int bestSize = 0;
        for (int seed = waiting.nextSetBit(0); seed >= 0; seed = waiting.nextSetBit(seed)) {
            progress.checkCancelled();
            int size = erase(waiting, grid, seed);
            if (size > bestSize) {
                bestSize = size;
                bestSeed = seed;
            }
        }
        BitSet largest = (BitSet) set.clone();
        if (bestSeed >= 0) {
            erase(largest, grid, bestSeed);
            largest.xor(set);
        }
        return largest;
    }

    /** Clears the seed's component and counts its voxels. */
    private static int erase(BitSet set, Grid grid, int seed) {
        int nx = grid.nx();
        Deque<Integer> seeds = new ArrayDeque<>(List.of(seed));
        int size = 0;
        while (!seeds.isEmpty()) {
            int at = seeds.pop();
            if (set.get(at)) {
                int row = at / nx;
                int from = at;
                int to = at + 1;
                while (from > row * nx && set.get(from - 1)) {
                    from--;
                }
                while (to < (row + 1) * nx && set.get(to)) {
                    to++;
                }
                set.clear(from, to);
                size += to - from;
                for (int side = -1; side <= 1; side += 2) {
                    if (grid.contains(0, row % grid.ny() + side, 0)) {
                        pushRuns(set, from + side * nx, to - from, seeds);
                    }
                    if (grid.contains(0, 0, row / grid.ny() + side)) {
                        pushRuns(set, from + side * nx * grid.ny(), to - from, seeds);
                    }
                }
            }
        }
        return size;
    }

    private static void pushRuns(BitSet set, int from, int length, Deque<Integer> seeds) {
        for (int at = from; at < from + length; at++) {
            if (set.get(at) && (at == from || !set.get(at - 1))) {
                seeds.push(at);
            }
        }
    }
}
