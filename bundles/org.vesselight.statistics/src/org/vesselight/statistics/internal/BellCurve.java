package org.vesselight.statistics.internal;

/** A Gaussian over a histogram, in bins. */
public record BellCurve(double mean, double sd) {
    private static final double WIDTH_AT_HALF_HEIGHT = 2 * Math.sqrt(2 * Math.log(2));

    /** A flank any longer than the other has run into the next tissue. */
    private static final double MOST_LOPSIDED = 1.3;

    /** Matches the peak at half its height, where the tails of other tissues matter least. */
    public static BellCurve ofTallestPeak(double[] counts) {
        double[] heights = new double[counts.length + 4];
        for (int bin = 0; bin < counts.length; bin++) {
            heights[bin + 1] += counts[bin];
            heights[bin + 2] += 2 * counts[bin];
            heights[bin + 3] += counts[bin];
        }
        int apex = 2;
        for (int at = apex; at < counts.length + 2; at++) {
            apex = heights[at] > heights[apex] ? at : apex;
        }
        double below = apex - halfWay(heights, apex, -1);
        double above = halfWay(heights, apex, 1) - apex;
        double low = apex - Math.min(below, MOST_LOPSIDED * above);
        double high = apex + Math.min(above, MOST_LOPSIDED * below);
        return new BellCurve((low + high) / 2 - 2, (high - low) / WIDTH_AT_HALF_HEIGHT);
    }

    private static double halfWay(double[] heights, int apex, int direction) {
        double half = heights[apex] / 2;
        int at = apex;
        while (heights[at + direction] > half) {
            at += direction;
        }
        return at + direction * (heights[at] - half) / (heights[at] - heights[at + direction]);
    }
}
