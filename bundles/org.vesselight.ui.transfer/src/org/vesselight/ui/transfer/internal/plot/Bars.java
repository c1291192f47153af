package org.vesselight.ui.transfer.internal.plot;

import java.util.Arrays;
import org.vesselight.volume.Bins;
import org.vesselight.volume.CodeCounts;
import org.vesselight.volume.Histogram;
import org.vesselight.volume.ValueScale;

/** The histogram of what an axis shows, binned afresh for each zoom so that it gains detail and never a comb. */
final class Bars {
    /** A bar this many times taller than all others, such as the zeros of a masked scan, does not set a linear scale. */
    private static final double SPIKE = 3;

    private Bars() {}

    /** Bins keep their places as the axis is panned. */
    static Histogram of(CodeCounts counts, Axis axis, int mostBars) {
        ValueScale scale = counts.scale();
        int stride = counts.codeStride();
        int first = counts.percentileCode(0);
        int last = counts.percentileCode(100);
        double wanted = axis.span() / scale.slope() / stride / Math.max(1, mostBars);
        int width = stride * (int) Math.max(1, Math.min(ValueScale.CODES / stride, Math.ceil(wanted)));
        int from = (int) Math.max(first, Math.min(last, scale.toCode(axis.min())));
        int to = (int) Math.max(first, Math.min(last, Math.ceil(scale.toCode(axis.max()))));
        int start = first + (from - first) / width * width;
        return Histogram.of(counts, new Bins(start, width, stride, (to - start) / width + 1, scale));
    }

    /** The count that the top of the plot stands for. */
    static double ceiling(Histogram histogram, boolean logarithmic) {
        double[] counts = histogram.counts();
        Arrays.sort(counts);
        double tallest = counts[counts.length - 1];
        double second = counts.length > 1 ? counts[counts.length - 2] : 0;
        return Math.max(1, !logarithmic && second > 0 && tallest > SPIKE * second ? 1.2 * second : tallest);
    }
}
