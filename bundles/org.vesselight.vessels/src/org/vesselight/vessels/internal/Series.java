package org.vesselight.vessels.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Filters for values at even steps along a vessel, in which NaN is a missing value. */
final class Series {
    private Series() {}

    /** The value at a share of the way through the sorted values, or NaN if there are none. */
    static double quantile(double[] values, double share) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int count = sorted.length;
        while (count > 0 && Double.isNaN(sorted[count - 1])) {
            count--;
        }
        if (count == 0) {
            return Double.NaN;
        }
        double at = share * (count - 1);
        return sorted[(int) at] + (at - (int) at) * (sorted[(int) Math.ceil(at)] - sorted[(int) at]);
    }

    static double median(double[] values) {
        return quantile(values, 0.5);
    }

    /** For each place, a quantile of the values from {@code back} steps before it to {@code ahead} steps after. */
    static double[] running(double[] values, int back, int ahead, double share) {
        return IntStream.range(0, values.length)
                .mapToDouble(n -> quantile(
                        Arrays.copyOfRange(values, Math.max(0, n - back), Math.min(values.length, n + ahead + 1)),
                        share))
                .toArray();
    }

    /** With every dip filled up to the lower of the highest values within reach on its two sides. */
    static double[] dipsFilled(double[] values, int reach) {
        double[] before = running(values, reach, 0, 1);
        double[] after = running(values, 0, reach, 1);
        return IntStream.range(0, values.length)
                .mapToDouble(n -> Math.min(before[n], after[n]))
                .toArray();
    }

    /** With straight lines across the missing values, and the nearest value beyond the ends. */
    static double[] gapsFilled(double[] values) {
        double[] filled = values.clone();
        int last = -1;
        for (int n = 0; n < values.length; n++) {
            if (!Double.isNaN(values[n])) {
                for (int gap = last + 1; gap < n; gap++) {
                    filled[gap] = last < 0
                            ? values[n]
                            : values[last] + (values[n] - values[last]) * (gap - last) / (n - last);
                }
                last = n;
            }
        }
        if (last >= 0) {
            Arrays.fill(filled, last, filled.length, values[last]);
        }
        return filled;
    }

    /** The value, slope and half the curvature at one place, of a parabola fitted with Gaussian weights. */
    static double[] parabola(double[] values, int at, double sigmaSteps, int terms) {
        LeastSquares fit = new LeastSquares(terms);
        int reach = (int) Math.ceil(2.5 * sigmaSteps);
        for (int n = Math.max(0, at - reach); n <= Math.min(values.length - 1, at + reach); n++) {
            double x = n - at;
            if (!Double.isNaN(values[n])) {
                fit.add(Math.exp(-0.5 * x * x / (sigmaSteps * sigmaSteps)), values[n], 1, x, x * x);
            }
        }
        return Arrays.copyOf(fit.solve(0).orElse(new double[] {values[at]}), 3);
    }
}
