package org.vesselight.statistics.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vesselight.volume.Bins;
import org.vesselight.volume.CodeCounts;
import org.vesselight.volume.ValueScale;

/**
 * A histogram made ready for a gamma likelihood. Values become x in (0, 1], from the origin to the top of the range
 * that outliers do not set. Each group keeps its exact means of x and ln x, which are all that a gamma density depends
 * on, so a few hundred groups give nearly the likelihood of the single values.
 */
public final class GroupedValues {
    private static final int GROUPS = 320;
    private static final double PADDING_SHARE = 0.01;

    final double[] shares;
    final double[] means;
    final double[] meanLogs;
    final double[] upperEdges;

    private final double origin;
    private final double span;
    private final double step;
    private final double voxels;

    public GroupedValues(CodeCounts counts) {
        Bins range = Bins.robust(counts, ValueScale.CODES);
        ValueScale scale = counts.scale();
        int lastCode = range.firstCode() + (range.count() - 1) * range.stride();
        double lowest = range.centre(0);
        // A spike at the lowest value stands for missing data, such as padding or replaced NaN.
        int lowestCount = counts.count(range.firstCode());
        boolean spike = range.count() > 1 && lowestCount > 2L * counts.count(range.firstCode() + range.stride());
        boolean padded = spike && lowestCount > PADDING_SHARE * counts.total();
        origin = padded ? lowest : Math.min(0, lowest);
        span = Math.max(scale.toValue(lastCode) - origin, range.width());
        step = range.width() / span;

        double[][] sums = new double[4][GROUPS + 1];
        for (int code = range.firstCode() + (spike ? range.stride() : 0); code <= lastCode; code += range.stride()) {
            double x = toUnit(scale.toValue(code));
            int count = counts.count(code);
            if (x > 0 && count > 0) {
                // Narrow groups near the origin, where a gamma density changes fastest.
                int group = (int) (Math.sqrt(x) * GROUPS);
                sums[0][group] += count;
                sums[1][group] += count * x;
                sums[2][group] += count * Math.log(x);
                sums[3][group] = x + step / 2;
            }
        }
        double total = Arrays.stream(sums[0]).sum();
        int[] used = IntStream.rangeClosed(0, GROUPS)
                .filter(group -> sums[0][group] > 0)
                .toArray();
        voxels = total;
        shares =
                Arrays.stream(used).mapToDouble(group -> sums[0][group] / total).toArray();
        means = Arrays.stream(used)
                .mapToDouble(group -> sums[1][group] / sums[0][group])
                .toArray();
        meanLogs = Arrays.stream(used)
                .mapToDouble(group -> sums[2][group] / sums[0][group])
                .toArray();
        upperEdges = Arrays.stream(used).mapToDouble(group -> sums[3][group]).toArray();
    }

    public int size() {
        return shares.length;
    }

    public double origin() {
        return origin;
    }

    public double span() {
        return span;
    }

    public double voxels() {
        return voxels;
    }

    /** The gap between stored values, in x. */
    double step() {
        return step;
    }

    double toUnit(double value) {
        return (value - origin) / span;
    }
}
