package org.vesselight.statistics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vesselight.statistics.BlockShape;
import org.vesselight.volume.Bins;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/** The blocks of a volume that no tissue has claimed yet, each as its own sparse histogram. Not thread-safe. */
public final class BlockPool {
    /** By block: its occupied bins, each followed by its count. */
    private List<int[]> blocks = new ArrayList<>();

    private final double[] counts;

    public BlockPool(Volume volume, Bins bins, BlockShape shape, Progress progress) {
        counts = new double[bins.count()];
        new BlockHistograms(volume, bins, shape)
                .visit(Collector::new, progress)
                .forEach(part -> blocks.addAll(part.found));
        blocks.forEach(block -> add(block, counts));
    }

    public boolean isEmpty() {
        return blocks.isEmpty();
    }

    /** The histogram of what is left. */
    public double[] counts() {
        return counts.clone();
    }

    /**
     * Removes the blocks with at least a share of their voxels in a range of bins, lowering that share in steps until
     * there are some, and returns their histogram.
     */
    public double[] take(int lowBin, int highBin, double leastShare, double step) {
        double[] shares = blocks.stream()
                .mapToDouble(block -> shareIn(block, lowBin, highBin))
                .toArray();
        double best = Arrays.stream(shares).max().orElse(0);
        double limit = leastShare;
        while (limit > best) {
            limit = limit > 1.5 * step ? limit - step : best / 2;
        }
        double[] taken = new double[counts.length];
        List<int[]> left = new ArrayList<>();
        for (int at = 0; at < shares.length; at++) {
            if (shares[at] >= limit) {
                add(blocks.get(at), taken);
            } else {
                left.add(blocks.get(at));
            }
        }
        blocks = left;
        Arrays.setAll(counts, bin -> counts[bin] - taken[bin]);
        return taken;
    }

    private static double shareIn(int[] block, int lowBin, int highBin) {
        int inside = 0;
        int all = 0;
        for (int at = 0; at < block.length; at += 2) {
            all += block[at + 1];
            inside += block[at] >= lowBin && block[at] <= highBin ? block[at + 1] : 0;
        }
        return (double) inside / all;
    }

    private static void add(int[] block, double[] sums) {
        for (int at = 0; at < block.length; at += 2) {
            sums[block[at]] += block[at + 1];
        }
    }

    private static final class Collector implements BlockHistograms.Visitor {
        private final List<int[]> found = new ArrayList<>();

        @Override
        public void block(int[] bins, int[] binCounts, int occupied) {
            if (occupied > 0) {
                int[] block = new int[2 * occupied];
                Arrays.setAll(block, at -> at % 2 == 0 ? bins[at / 2] : binCounts[at / 2]);
                found.add(block);
            }
        }
    }
}
