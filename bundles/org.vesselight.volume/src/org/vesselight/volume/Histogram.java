package org.vesselight.volume;

import java.util.Arrays;

/** A height for each bin. Heights are voxel counts, or real numbers in a weighted histogram. Immutable. */
public final class Histogram {
    private final Bins bins;
    private final double[] counts;

    public Histogram(Bins bins, double[] counts) {
        if (counts.length != bins.count()) {
            throw new IllegalArgumentException(counts.length + " counts for " + bins.count() + " bins");
        }
        this.bins = bins;
        this.counts = counts.clone();
    }

    /** Voxels outside the bins' range are left out. */
    public static Histogram of(CodeCounts codeCounts, Bins bins) {
        double[] counts = new double[bins.count()];
        for (int code = 0; code < ValueScale.CODES; code++) {
            int bin = bins.binOfCode(code);
            if (bin >= 0) {
                counts[bin] += codeCounts.count(code);
            }
        }
        return new Histogram(bins, counts);
    }

    /** The volume's histogram over {@link Bins#robust}. */
    public static Histogram robust(Volume volume, int maxBins) {
        return of(volume.codeCounts(), Bins.robust(volume.codeCounts(), maxBins));
    }

    public Bins bins() {
        return bins;
    }

    public int size() {
        return counts.length;
    }

    public double count(int bin) {
        return counts[bin];
    }

    /** A copy of the heights. */
    public double[] counts() {
        return counts.clone();
    }

    public double value(int bin) {
        return bins.centre(bin);
    }

    public double total() {
        return Arrays.stream(counts).sum();
    }
}
