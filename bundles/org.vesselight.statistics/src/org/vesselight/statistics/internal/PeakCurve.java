package org.vesselight.statistics.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * A histogram smoothed for peak analysis (Lundström and others 2006, sections 4.1 and 4.2). The curve has an empty bin
 * added at each end, so that a peak at the very end has two valleys too; position p is bin p - 1.
 */
public final class PeakCurve {
    /** Valley, apex and valley, as positions on the curve. */
    public record Span(int low, int apex, int high) {}

    /** The paper's n_p1. */
    private static final int MOST_PEAKS = 20;

    /** A point between two equal neighbours only approaches them, so the selective step needs an end. */
    private static final int SELECTIVE_PASSES = 64;

    private final double[] heights;

    public PeakCurve(double[] counts) {
        heights = new double[counts.length + 2];
        System.arraycopy(counts, 0, heights, 1, counts.length);
        int passes = 0;
        while (passes < SELECTIVE_PASSES && smoothCreases()) {
            passes++;
        }
        while (spans().size() > MOST_PEAKS) {
            smoothAll();
        }
    }

    public double height(int position) {
        return heights[position];
    }

    /** Smooths the middle of every three adjacent extremes, and tells whether there were any. */
    private boolean smoothCreases() {
        boolean found = false;
        for (int at = 2; at < heights.length - 2; at++) {
            if (isExtreme(at - 1) && isExtreme(at) && isExtreme(at + 1)) {
                heights[at] = (heights[at - 1] + 2 * heights[at] + heights[at + 1]) / 4;
                found = true;
            }
        }
        return found;
    }

    private boolean isExtreme(int at) {
        return (heights[at] - heights[at - 1]) * (heights[at] - heights[at + 1]) > 0;
    }

    private void smoothAll() {
        int last = heights.length - 2;
        double before = heights[1];
        for (int at = 1; at <= last; at++) {
            double own = heights[at];
            heights[at] = (before + 2 * own + heights[Math.min(at + 1, last)]) / 4;
            before = own;
        }
    }

    /** Every peak, in order. A level top has its apex in the middle, and a level valley belongs to neither side. */
    public List<Span> spans() {
        List<Span> spans = new ArrayList<>();
        int low = 0;
        int topStart = 0;
        int apex = -1;
        int high = 0;
        for (int at = 1; at < heights.length; at++) {
            if (heights[at] > heights[at - 1]) {
                if (apex >= 0) {
                    spans.add(new Span(low, apex, high));
                }
                if (apex >= 0 || topStart == 0) {
                    low = at - 1;
                }
                apex = -1;
                topStart = at;
            } else if (heights[at] < heights[at - 1]) {
                apex = apex < 0 ? (topStart + at - 1) / 2 : apex;
                high = at;
            }
        }
        if (apex >= 0) {
            spans.add(new Span(low, apex, high));
        }
        return spans;
    }

    /** Section 4.1: the area over the line that runs down from the higher valley and touches the far flank. */
    public double area(Span span) {
        boolean fromLow = heights[span.low()] >= heights[span.high()];
        int start = fromLow ? span.low() : span.high();
        int direction = fromLow ? 1 : -1;
        double slope = Double.POSITIVE_INFINITY;
        int reach = 0;
        for (int steps = Math.abs(span.apex() - start) + 1; steps <= span.high() - span.low(); steps++) {
            double candidate = (heights[start + steps * direction] - heights[start]) / steps;
            if (candidate < slope) {
                slope = candidate;
                reach = steps;
            }
        }
        double area = 0;
        for (int steps = 1; steps < reach; steps++) {
            area += heights[start + steps * direction] - heights[start] - slope * steps;
        }
        return area;
    }

    /** Equation 6. */
    public double confidence(Span span) {
        return Math.max(0, 1 - Math.max(heights[span.low()], heights[span.high()]) / heights[span.apex()]);
    }
}
