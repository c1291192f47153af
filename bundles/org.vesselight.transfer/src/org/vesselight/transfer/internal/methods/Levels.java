package org.vesselight.transfer.internal.methods;

import java.util.Optional;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Tissue;
import org.vesselight.volume.Bins;
import org.vesselight.volume.CodeCounts;
import org.vesselight.volume.Histogram;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Volume;

/** Plain statistics of a volume's values. */
final class Levels {
    private final CodeCounts counts;

    Levels(Volume volume) {
        counts = volume.codeCounts();
    }

    /** The mean and spread of the voxels from one value to another; the lower end if there are none. */
    Tissue between(double low, double high) {
        double voxels = 0;
        double sum = 0;
        double squares = 0;
        for (int code = firstCodeFrom(low);
                code < ValueScale.CODES && counts.scale().toValue(code) <= high;
                code++) {
            double count = counts.count(code);
            voxels += count;
            sum += count * code;
            squares += count * code * code;
        }
        if (voxels == 0) {
            return new Tissue(low, 0);
        }
        double mean = sum / voxels;
        return new Tissue(
                counts.scale().toValue(mean),
                Math.sqrt(Math.max(0, squares / voxels - mean * mean))
                        * counts.scale().slope());
    }

    /** The voxels up to a value. */
    Tissue upTo(double value) {
        return between(counts.percentile(0), value);
    }

    /** The share of all voxels that are brighter than a value. */
    double shareAbove(double value) {
        double voxels = 0;
        for (int code = ValueScale.CODES - 1; code >= 0 && counts.scale().toValue(code) > value; code--) {
            voxels += counts.count(code);
        }
        return voxels / counts.total();
    }

    /** A percentile of the voxels above the lowest value, which mostly stands for no signal at all. */
    double signalPercentile(double percent) {
        double blank = 100.0 * counts.count(counts.percentileCode(0)) / counts.total();
        return counts.percentile(blank + (100 - blank) * Math.max(percent, 1e-7) / 100);
    }

    /** The middle of the histogram's tallest bin, the lowest left out. */
    double mode() {
        Histogram histogram = Histogram.of(counts, Bins.robust(counts, 256));
        int tallest = Math.min(1, histogram.size() - 1);
        for (int bin = tallest; bin < histogram.size(); bin++) {
            tallest = histogram.count(bin) > histogram.count(tallest) ? bin : tallest;
        }
        return histogram.value(tallest);
    }

    /** From the lowest value to the highest; round the value if there is only one. */
    Breakpoints wholeRange() {
        double low = counts.percentile(0);
        double high = counts.percentile(100);
        return new Breakpoints(low, high > low ? high : low + Math.max(1, Math.abs(low)));
    }

    /** The range of values that outliers do not set. */
    Breakpoints bulk() {
        return ordered(counts.percentile(0.01), counts.percentile(99.99)).orElseGet(this::wholeRange);
    }

    /** A ramp over the brightest twentieth of the voxels, for when nothing better is known. */
    Breakpoints brightest() {
        return ordered(counts.percentile(95), signalPercentile(99.9)).orElseGet(this::wholeRange);
    }

    static Optional<Breakpoints> ordered(double low, double high) {
        return low < high ? Optional.of(new Breakpoints(low, high)) : Optional.empty();
    }

    private int firstCodeFrom(double value) {
        return (int) Math.max(0, Math.ceil(counts.scale().toCode(value) - 1e-6));
    }
}
