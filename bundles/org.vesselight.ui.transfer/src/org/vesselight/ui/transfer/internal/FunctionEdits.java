package org.vesselight.ui.transfer.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.ColourMap;
import org.vesselight.transfer.ColourPoint;
import org.vesselight.transfer.OpacityPoint;
import org.vesselight.transfer.Rgb;
import org.vesselight.transfer.TransferFunction;

/** What the editor's gestures do to a transfer function. */
public final class FunctionEdits {
    private static final double SAME_COLOUR = 1 / 255.0;

    private FunctionEdits() {}

    /** The ends of the largest unbroken rise in opacity; without a sloping one, the stretch that the points cover. */
    public static Breakpoints ramp(TransferFunction function) {
        List<OpacityPoint> points = function.opacity();
        Breakpoints best = extent(function);
        double bestRise = 0;
        OpacityPoint foot = points.get(0);
        for (int i = 1; i < points.size(); i++) {
            OpacityPoint top = points.get(i);
            if (top.opacity() <= points.get(i - 1).opacity()) {
                foot = top;
            } else if (top.opacity() - foot.opacity() > bestRise && top.value() > foot.value()) {
                bestRise = top.opacity() - foot.opacity();
                best = new Breakpoints(foot.value(), top.value());
            }
        }
        return best;
    }

    /** From the first point of either kind to the last. */
    public static Breakpoints extent(TransferFunction function) {
        DoubleSummaryStatistics values = values(function).summaryStatistics();
        double min = values.getMin();
        return new Breakpoints(min, values.getMax() > min ? values.getMax() : min + Math.max(1, Math.abs(min)));
    }

    /** Shifts and stretches opacity and colours together. The scan is the same, so its gradients stay. */
    public static TransferFunction withRamp(TransferFunction function, Breakpoints target) {
        Breakpoints ramp = ramp(function);
        return function.withOpacity(function.opacity().stream()
                        .map(point -> new OpacityPoint(carried(point.value(), ramp, target), point.opacity()))
                        .toList())
                .withColours(carried(function.colours(), ramp, target));
    }

    /** Moves one point. If that is a breakpoint and the colours start with the ramp, they follow it. */
    public static TransferFunction withOpacityPoint(TransferFunction function, int index, OpacityPoint moved) {
        Breakpoints ramp = ramp(function);
        double from = function.opacity().get(index).value();
        double low = from == ramp.low() ? moved.value() : ramp.low();
        double high = from == ramp.high() ? moved.value() : ramp.high();
        TransferFunction changed = function.withOpacity(replaced(function.opacity(), index, moved));
        boolean follow = function.colours().get(0).value() == ramp.low() && low < high;
        return follow ? changed.withColours(carried(function.colours(), ramp, new Breakpoints(low, high))) : changed;
    }

    public static TransferFunction withColourPoint(TransferFunction function, int index, ColourPoint moved) {
        return function.withColours(replaced(function.colours(), index, moved));
    }

    /** Lays a map over the ramp. */
    public static TransferFunction withColourMap(TransferFunction function, ColourMap map) {
        return function.withColours(map.points(ramp(function)));
    }

    /** The map that the colours run through, wherever their points lie. */
    public static Optional<ColourMap> colourMap(TransferFunction function) {
        List<ColourPoint> own = function.colours();
        return Arrays.stream(ColourMap.values())
                .filter(map -> {
                    int last = own.size() - 1;
                    TransferFunction mapped = function.withColours(map.points(0, last));
                    return own.size() >= mapped.colours().size()
                            && IntStream.rangeClosed(0, last)
                                    .allMatch(i -> alike(own.get(i).colour(), mapped.colourAt(i)));
                })
                .findFirst();
    }

    public static <T> List<T> plus(List<T> points, T added) {
        return Stream.concat(points.stream(), Stream.of(added)).toList();
    }

    /** The last point of a curve stays. */
    public static <T> List<T> minus(List<T> points, int index) {
        List<T> left = new ArrayList<>(points);
        if (left.size() > 1) {
            left.remove(index);
        }
        return left;
    }

    private static <T> List<T> replaced(List<T> points, int index, T point) {
        List<T> changed = new ArrayList<>(points);
        changed.set(index, point);
        return changed;
    }

    private static boolean alike(Rgb one, Rgb other) {
        return Math.abs(one.red() - other.red())
                        + Math.abs(one.green() - other.green())
                        + Math.abs(one.blue() - other.blue())
                < SAME_COLOUR;
    }

    private static DoubleStream values(TransferFunction function) {
        return DoubleStream.concat(
                function.opacity().stream().mapToDouble(OpacityPoint::value),
                function.colours().stream().mapToDouble(ColourPoint::value));
    }

    private static List<ColourPoint> carried(List<ColourPoint> points, Breakpoints from, Breakpoints to) {
        return points.stream()
                .map(point -> new ColourPoint(carried(point.value(), from, to), point.colour()))
                .toList();
    }

    /** Exact at both breakpoints, so a typed number comes out as it was typed. */
    private static double carried(double value, Breakpoints from, Breakpoints to) {
        if (from.equals(to)) {
            return value;
        }
        return value == from.high()
                ? to.high()
                : to.low() + (value - from.low()) / (from.high() - from.low()) * (to.high() - to.low());
    }
}
