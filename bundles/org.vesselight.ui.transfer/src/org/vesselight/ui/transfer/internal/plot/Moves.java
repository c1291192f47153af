package org.vesselight.ui.transfer.internal.plot;

import java.util.List;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.ColourPoint;
import org.vesselight.transfer.OpacityPoint;
import org.vesselight.transfer.Rgb;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.ui.transfer.internal.FunctionEdits;

/** Moves a handle as a drag or an arrow key does: to round numbers, and never past its neighbours. */
final class Moves {
    private static final double OPACITY_STEPS = 200;

    private Moves() {}

    static TransferFunction moved(
            TransferFunction function, Handle handle, Axis axis, double byValue, double byOpacity) {
        Breakpoints ramp = FunctionEdits.ramp(function);
        double low = shifted(ramp.low(), byValue, axis);
        double high = shifted(ramp.high(), byValue, axis);
        int index = handle.index();
        return switch (handle.kind()) {
            case LOW_BREAKPOINT ->
                withRamp(function, Math.min(low, Math.max(ramp.low(), ramp.high() - axis.resolution())), ramp.high());
            case HIGH_BREAKPOINT ->
                withRamp(function, ramp.low(), Math.max(high, Math.min(ramp.high(), ramp.low() + axis.resolution())));
            case RAMP -> withRamp(function, low, ramp.high() + (low - ramp.low()));
            case OPACITY_POINT -> {
                List<Double> values =
                        function.opacity().stream().map(OpacityPoint::value).toList();
                double opacity = raised(function.opacity().get(index).opacity(), byOpacity);
                yield FunctionEdits.withOpacityPoint(
                        function, index, new OpacityPoint(slid(values, index, byValue, axis), opacity));
            }
            case COLOUR_POINT -> {
                List<Double> values =
                        function.colours().stream().map(ColourPoint::value).toList();
                Rgb colour = function.colours().get(index).colour();
                yield FunctionEdits.withColourPoint(
                        function, index, new ColourPoint(slid(values, index, byValue, axis), colour));
            }
            default -> function;
        };
    }

    /** Within 0 and 1, in steps of half a per cent. */
    static double tidyOpacity(double opacity) {
        return Math.round(OPACITY_STEPS * Math.max(0, Math.min(1, opacity))) / OPACITY_STEPS;
    }

    private static TransferFunction withRamp(TransferFunction function, double low, double high) {
        return low < high ? FunctionEdits.withRamp(function, new Breakpoints(low, high)) : function;
    }

    private static double raised(double opacity, double by) {
        return by == 0 ? opacity : tidyOpacity(opacity + by);
    }

    private static double shifted(double value, double by, Axis axis) {
        return by == 0 ? value : axis.rounded(value + by);
    }

    private static double slid(List<Double> values, int index, double by, Axis axis) {
        double own = values.get(index);
        double least = index == 0 ? Double.NEGATIVE_INFINITY : Math.min(own, values.get(index - 1) + axis.resolution());
        double most = index == values.size() - 1
                ? Double.POSITIVE_INFINITY
                : Math.max(own, values.get(index + 1) - axis.resolution());
        return Math.max(least, Math.min(most, shifted(own, by, axis)));
    }
}
