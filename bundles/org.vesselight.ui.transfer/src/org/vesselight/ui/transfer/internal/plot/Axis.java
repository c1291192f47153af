package org.vesselight.ui.transfer.internal.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.LongStream;

/** The stretch of intensities that the plot shows. */
public record Axis(double min, double max) {
    private static final double MARGIN = 0.02;

    /** Numbers are shown, and dragged, to at least this many steps across the plot. */
    private static final int STEPS = 1000;

    private static final int TYPED_DIGITS = 7;
    private static final MathContext FOUR_DIGITS = new MathContext(4);

    /** With a little room at both ends; a single value gets some width. */
    static Axis around(double low, double high) {
        double margin = high > low ? MARGIN * (high - low) : Math.max(1, Math.abs(low)) / 2;
        return new Axis(low - margin, high + margin);
    }

    double span() {
        return max - min;
    }

    double share(double value) {
        return (value - min) / span();
    }

    double valueAt(double share) {
        return min + share * span();
    }

    boolean shows(double value) {
        return value >= min && value <= max;
    }

    Axis including(double low, double high) {
        return shows(low) && shows(high) ? this : around(Math.min(min, low), Math.max(max, high));
    }

    /** The value under the pointer stays there. */
    Axis zoomed(double about, double factor) {
        return new Axis(about + (min - about) / factor, about + (max - about) / factor);
    }

    Axis panned(double shift) {
        return new Axis(min + shift, max + shift);
    }

    /** Slid, and if need be shrunk, to lie within the limits. */
    Axis within(Axis limits) {
        return span() >= limits.span() ? limits : panned(Math.max(0, limits.min - min) - Math.max(0, max - limits.max));
    }

    /** Round values, 1, 2 or 5 times a power of ten apart, and at most about this many. */
    List<Double> ticks(int most) {
        double least = span() / Math.max(1, most);
        int power = (int) Math.floor(Math.log10(least));
        long multiple = LongStream.of(1, 2, 5)
                .filter(m -> m * Math.pow(10, power) >= least)
                .findFirst()
                .orElse(10);
        double step = multiple * Math.pow(10, power);
        return LongStream.rangeClosed((long) Math.ceil(min / step), (long) Math.floor(max / step))
                .mapToObj(n -> BigDecimal.valueOf(n * multiple, -power).doubleValue())
                .toList();
    }

    /** The smallest change worth making at this zoom: a power of ten. */
    double resolution() {
        return Math.pow(10, -decimals());
    }

    double rounded(double value) {
        return BigDecimal.valueOf(value)
                .setScale(decimals(), RoundingMode.HALF_UP)
                .doubleValue();
    }

    /** A number that someone may have typed is shown whole; a computed one as finely as the zoom deserves. */
    public String format(double value) {
        BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
        BigDecimal shown = exact.precision() <= TYPED_DIGITS
                ? exact
                : exact.setScale(
                                Math.max(
                                        0,
                                        Math.max(
                                                decimals(),
                                                Math.min(
                                                        decimals() + 1,
                                                        exact.round(FOUR_DIGITS).scale()))),
                                RoundingMode.HALF_UP)
                        .stripTrailingZeros();
        return Math.abs(shown.scale()) > TYPED_DIGITS + 2 ? shown.toString() : shown.toPlainString();
    }

    private int decimals() {
        return (int) -Math.floor(Math.log10(span() / STEPS));
    }
}
