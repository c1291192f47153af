package org.vesselight.stacks.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vesselight.stacks.Proposal;
import org.vesselight.stacks.Selection;
import org.vesselight.volume.Bins;

/**
 * Finds the lobe that persists through a stack, which the paper leaves as future work. The fat round an organ persists
 * too, so a lobe counts only as far as it is commoner in the core than on the rim.
 */
public final class Lobes {
    /** A lobe persists at the height that it reaches in three slices out of four. */
    private static final double PERSISTENT_QUANTILE = 0.25;

    private static final double BLUR_SHARE_OF_BINS = 0.02;
    /** The rim's tissues fill only part of the core, so they are discounted. */
    private static final double RIM_WEIGHT = 0.5;

    /** In shares of its height: a lobe reaches at least to its flank, and at most to its foot. */
    private static final double FLANK = 0.2;

    private static final double FOOT = 0.03;

    /**
     * Voxels on an organ's surface fill the gap between its lobe and its surroundings'. Stopping short of half way keeps
     * a thin layer of fat, blurred with the organs on both sides, out of the range.
     */
    private static final double SHARE_OF_GAP = 0.4;
    /** The share of pixels by which a distinct lobe is commoner in the core than on the rim. */
    private static final double LEAST_EXCESS = 0.15;

    private Lobes() {}

    public static Proposal propose(Tally tally) {
        Bins bins = tally.bins();
        double[] persistent = persistence(hasPixels(tally.core()) ? tally.core() : tally.all());
        double[] rim = density(tally.rim());
        double[] excess = new double[persistent.length];
        Arrays.setAll(excess, bin -> persistent[bin] - RIM_WEIGHT * rim[bin]);
        int[] best = {0, bins.count() - 1};
        double bestExcess = Double.NEGATIVE_INFINITY;
        for (int peak = 0; peak < excess.length; peak++) {
            if (excess[peak] > 0
                    && excess[peak]
                            >= Math.max(excess[Math.max(0, peak - 1)], excess[Math.min(excess.length - 1, peak + 1)])) {
                int[] lobe = {edge(excess, rim, peak, -1), edge(excess, rim, peak, 1)};
                double sum = IntStream.rangeClosed(lobe[0], lobe[1])
                        .mapToDouble(bin -> persistent[bin] - rim[bin])
                        .sum();
                if (sum > bestExcess) {
                    best = lobe;
                    bestExcess = sum;
                }
            }
        }
        return new Proposal(
                Selection.of(bins.centre(best[0] - 0.5), bins.centre(best[1] + 0.5)), bestExcess >= LEAST_EXCESS);
    }

    /** The last bin of the lobe on one side of its peak. */
    private static int edge(double[] heights, double[] rim, int peak, int step) {
        int surroundings = peak;
        for (int bin = peak; bin >= 0 && bin < rim.length; bin += step) {
            surroundings = rim[bin] > rim[surroundings] ? bin : surroundings;
        }
        int gap = rim[surroundings] > FOOT * heights[peak] ? Math.abs(surroundings - peak) : rim.length;
        int limit = Math.min(reach(heights, peak, step, FOOT), (int) (SHARE_OF_GAP * gap));
        return peak + step * Math.max(reach(heights, peak, step, FLANK), limit);
    }

    /** For how many bins the lobe stays above a share of its height. A higher bin is another lobe's. */
    private static int reach(double[] heights, int peak, int step, double share) {
        int bin = peak + step;
        while (bin >= 0
                && bin < heights.length
                && heights[bin] > share * heights[peak]
                && heights[bin] <= heights[peak]) {
            bin += step;
        }
        return Math.abs(bin - peak) - 1;
    }

    private static boolean hasPixels(int[]... histograms) {
        return Arrays.stream(histograms).flatMapToInt(Arrays::stream).anyMatch(count -> count > 0);
    }

    private static double[] persistence(int[][] slices) {
        List<double[]> densities = Arrays.stream(slices)
                .filter(slice -> hasPixels(slice))
                .map(Lobes::density)
                .toList();
        double[] heights = new double[slices[0].length];
        Arrays.setAll(
                heights,
                bin -> densities.stream()
                        .mapToDouble(density -> density[bin])
                        .sorted()
                        .toArray()[(int) (PERSISTENT_QUANTILE * densities.size())]);
        return heights;
    }

    /** A histogram, blurred and scaled to sum to 1. */
    private static double[] density(int[] counts) {
        double total = Math.max(1, Arrays.stream(counts).asLongStream().sum());
        float[] kernel = Filters.gaussian(BLUR_SHARE_OF_BINS * counts.length);
        int reach = kernel.length / 2;
        double[] density = new double[counts.length];
        for (int bin = 0; bin < counts.length; bin++) {
            for (int other = Math.max(0, bin - reach); other <= Math.min(counts.length - 1, bin + reach); other++) {
                density[bin] += kernel[other - bin + reach] * counts[other] / total;
            }
        }
        return density;
    }
}
