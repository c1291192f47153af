package org.vesselight.transfer.internal.tubes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Robust statistics of values that count unequally. */
final class WeightedValues {
    /** Between the quartiles of a normal distribution, in standard deviations. */
    private static final double QUARTILE_GAP = 1.349;

    private record Entry(double value, double weight) {}

    private final List<Entry> entries = new ArrayList<>();
    private double total;

    /** NaN, which is what lies outside the scan, is left out. */
    void add(double value, double weight) {
        if (!Double.isNaN(value)) {
            entries.add(new Entry(value, weight));
            total += weight;
        }
    }

    /** NaN if there are no values. */
    double quantile(double share) {
        entries.sort(Comparator.comparingDouble(Entry::value));
        double seen = 0;
        double value = Double.NaN;
        for (int at = 0; at < entries.size() && seen <= share * total; at++) {
            value = entries.get(at).value();
            seen += entries.get(at).weight();
        }
        return value;
    }

    double median() {
        return quantile(0.5);
    }

    /** A standard deviation that outliers do not move. */
    double spread() {
        return (quantile(0.75) - quantile(0.25)) / QUARTILE_GAP;
    }
}
