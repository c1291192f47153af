package org.vesselight.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.vesselight.statistics.internal.PeakCurve;
import org.vesselight.statistics.internal.PeakCurve.Span;
import org.vesselight.volume.Bins;
import org.vesselight.volume.Histogram;

/** The peak analysis of Lundström and others (2006), section 4. Immutable; takes milliseconds. */
public final class Peaks {
    /** Section 5.2 simplifies to one, two, three and four peaks. */
    private static final int MOST_CANDIDATES = 4;

    private final Bins bins;
    private final PeakCurve curve;

    private Peaks(Histogram histogram) {
        bins = histogram.bins();
        curve = new PeakCurve(histogram.counts());
    }

    /** Smooths the creases, and then the whole histogram until 20 peaks or fewer are left. */
    public static Peaks of(Histogram histogram) {
        return new Peaks(histogram);
    }

    /** The curve that the peaks were found on. */
    public Histogram smoothed() {
        double[] heights = new double[bins.count()];
        Arrays.setAll(heights, bin -> curve.height(bin + 1));
        return new Histogram(bins, heights);
    }

    /** Section 4.2: the peaks that are left, darkest first, once the least in area have gone and at most this many remain. */
    public List<Peak> strongest(int count) {
        List<Span> spans = curve.spans();
        while (spans.size() > Math.max(0, count)) {
            removeLeast(spans);
        }
        return spans.stream().map(this::toPeak).toList();
    }

    /** Section 5.2: {@link #choose} among the peaks of the simplifications to one, two, three and four. */
    public Optional<Peak> likeliestBetween(double low, double high) {
        List<Peak> candidates = new ArrayList<>();
        for (int count = 1; count <= MOST_CANDIDATES; count++) {
            candidates.addAll(strongest(count));
        }
        return choose(candidates, low, high);
    }

    /** Section 5.2: the most confident peak with its apex in the range or, if there is none, the nearest to it. */
    public static Optional<Peak> choose(List<Peak> candidates, double low, double high) {
        Comparator<Peak> byDistance =
                Comparator.comparingDouble(peak -> Math.max(0, Math.max(low - peak.apex(), peak.apex() - high)));
        return candidates.stream().min(byDistance.thenComparingDouble(peak -> -peak.confidence()));
    }

    private void removeLeast(List<Span> spans) {
        int least = 0;
        for (int at = 1; at < spans.size(); at++) {
            least = curve.area(spans.get(at)) < curve.area(spans.get(least)) ? at : least;
        }
        Span removed = spans.remove(least);
        int heir = -1;
        for (int at = Math.max(0, least - 1); at <= Math.min(least, spans.size() - 1); at++) {
            Span neighbour = spans.get(at);
            boolean gains = curve.area(joined(neighbour, removed)) > curve.area(neighbour);
            if (gains && (heir < 0 || height(neighbour) > height(spans.get(heir)))) {
                heir = at;
            }
        }
        if (heir >= 0) {
            spans.set(heir, joined(spans.get(heir), removed));
        }
    }

    private Span joined(Span kept, Span removed) {
        return new Span(
                Math.min(kept.low(), removed.low()),
                height(removed) > height(kept) ? removed.apex() : kept.apex(),
                Math.max(kept.high(), removed.high()));
    }

    private double height(Span span) {
        return curve.height(span.apex());
    }

    private Peak toPeak(Span span) {
        return new Peak(
                value(span.low()),
                value(span.apex()),
                value(span.high()),
                height(span),
                curve.area(span),
                curve.confidence(span));
    }

    private double value(int position) {
        return bins.centre(Math.max(0, Math.min(bins.count() - 1, position - 1)));
    }
}
