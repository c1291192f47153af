package org.vesselight.statistics;

/** Otsu's threshold (1979). */
public final class Otsu {
    private Otsu() {}

    /**
     * Where to cut a histogram for the greatest variance between its two sides, as a position between bins: 2.5 parts
     * bin 2 from bin 3. In a gap between the sides, it is the gap's middle.
     */
    public static double threshold(double[] counts) {
        double total = 0;
        double sum = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            total += counts[bin];
            sum += bin * counts[bin];
        }
        double below = 0;
        double sumBelow = 0;
        double best = 0;
        int first = 0;
        int last = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            below += counts[bin];
            sumBelow += bin * counts[bin];
            double variance = below > 0 && below < total
                    ? Math.pow(sumBelow - below * sum / total, 2) / (below * (total - below))
                    : -1;
            if (variance > best) {
                best = variance;
                first = bin;
            }
            last = variance == best ? bin : last;
        }
        return (first + last + 1) / 2.0;
    }
}
