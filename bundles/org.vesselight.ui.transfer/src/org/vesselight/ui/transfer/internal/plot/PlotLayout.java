package org.vesselight.ui.transfer.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.vesselight.statistics.Peak;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.ColourPoint;
import org.vesselight.transfer.OpacityPoint;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.ui.transfer.internal.FunctionEdits;
import org.vesselight.ui.transfer.internal.plot.Handle.Kind;
import org.vesselight.volume.Vec3;

/**
 * Where everything in the plot is, in points: from the top, the rail with the breakpoints, the histogram, the colour
 * bar and the scale.
 *
 * @param digit the size of one digit of the plot's font
 */
record PlotLayout(Point size, Point digit, Axis axis, TransferFunction function, List<Peak> peaks) {
    private static final int GRAB = 8;
    private static final int LINE_GRAB = 4;
    private static final int BAR_HEIGHT = 11;
    private static final int FAR_OUTSIDE = 20_000;

    Rectangle rail() {
        int left = 5 * digit.x + 10;
        return new Rectangle(left, 4, Math.max(1, size.x - left - 12), digit.y + 2);
    }

    Rectangle area() {
        Rectangle rail = rail();
        int top = rail.y + rail.height + 7;
        return new Rectangle(rail.x, top, rail.width, Math.max(1, colourBar().y - 7 - top));
    }

    Rectangle colourBar() {
        return new Rectangle(rail().x, size.y - digit.y - 5 - BAR_HEIGHT, rail().width, BAR_HEIGHT);
    }

    int x(double value) {
        Rectangle rail = rail();
        return rail.x + (int) Math.round(Math.max(-FAR_OUTSIDE, Math.min(FAR_OUTSIDE, axis.share(value) * rail.width)));
    }

    /** For an opacity, or any share of the plot's height. */
    int y(double share) {
        Rectangle area = area();
        return area.y + (int) Math.round((1 - share) * area.height);
    }

    double value(double x) {
        return axis.valueAt((x - rail().x) / rail().width);
    }

    double opacity(int y) {
        return 1 - (y - area().y) / (double) area().height;
    }

    /** The round numbers nearest to a position. */
    OpacityPoint pointAt(int x, int y) {
        return new OpacityPoint(axis.rounded(value(x)), Moves.tidyOpacity(opacity(y)));
    }

    Breakpoints ramp() {
        return FunctionEdits.ramp(function);
    }

    /** The label that a breakpoint is dragged by. It lies outside the ramp, and waits at the edge when out of view. */
    Rectangle flag(boolean low) {
        Breakpoints ramp = ramp();
        int lowWidth = flagWidth(ramp.low());
        int highWidth = flagWidth(ramp.high());
        int lowX = Math.max(0, Math.min(size.x - highWidth - lowWidth - 2, x(ramp.low()) - lowWidth));
        int highX = Math.max(lowX + lowWidth + 2, Math.min(size.x - highWidth, x(ramp.high())));
        return new Rectangle(low ? lowX : highX, rail().y, low ? lowWidth : highWidth, rail().height);
    }

    private int flagWidth(double value) {
        return axis.format(value).length() * digit.x + 14;
    }

    /** The part of the rail between the flags. */
    Rectangle grip() {
        Rectangle low = flag(true);
        return new Rectangle(low.x + low.width, low.y, flag(false).x - low.x - low.width, low.height);
    }

    /** The visible part of the opacity curve, as x and y in turn. */
    int[] opacityLine() {
        List<OpacityPoint> shown =
                new ArrayList<>(List.of(new OpacityPoint(axis.min(), function.opacityAt(axis.min()))));
        function.opacity().stream().filter(point -> axis.shows(point.value())).forEach(shown::add);
        shown.add(new OpacityPoint(axis.max(), function.opacityAt(axis.max())));
        return shown.stream()
                .flatMapToInt(point -> IntStream.of(x(point.value()), y(point.opacity())))
                .toArray();
    }

    Handle handleAt(int x, int y) {
        if (y < rail().y + rail().height + 1) {
            return railHandleAt(x);
        }
        if (y >= colourBar().y - 2) {
            Kind rest = y <= colourBar().y + BAR_HEIGHT + 2 && axis.shows(value(x)) ? Kind.COLOUR_BAR : Kind.BACKGROUND;
            return nearest(
                            Kind.COLOUR_POINT,
                            function.colours(),
                            ColourPoint::value,
                            point -> colourBar().y + BAR_HEIGHT / 2,
                            new Point(x, y))
                    .orElse(Handle.of(rest));
        }
        return nearest(
                        Kind.OPACITY_POINT,
                        function.opacity(),
                        OpacityPoint::value,
                        point -> y(point.opacity()),
                        new Point(x, y))
                .or(() -> nearest(Kind.PEAK, peaks, Peak::apex, peak -> area().y + 3, new Point(x, y)))
                .orElseGet(() -> Handle.of(areaKindAt(x, y)));
    }

    private Handle railHandleAt(int x) {
        int y = rail().y;
        if (flag(true).contains(x, y)) {
            return Handle.of(Kind.LOW_BREAKPOINT);
        }
        if (flag(false).contains(x, y)) {
            return Handle.of(Kind.HIGH_BREAKPOINT);
        }
        return grip().contains(x, y) ? Handle.of(Kind.RAMP) : Handle.NONE;
    }

    private Kind areaKindAt(int x, int y) {
        if (!axis.shows(value(x))) {
            return Kind.BACKGROUND;
        }
        int[] line = opacityLine();
        for (int at = 0; at + 3 < line.length; at += 2) {
            Vec3 along = new Vec3(line[at + 2] - line[at], line[at + 3] - line[at + 1], 0);
            Vec3 offset = new Vec3(x - line[at], y - line[at + 1], 0);
            double share = Math.max(0, Math.min(1, offset.dot(along) / Math.max(1, along.dot(along))));
            if (offset.minus(along.times(share)).length() <= LINE_GRAB) {
                return Kind.OPACITY_LINE;
            }
        }
        int low = x(ramp().low());
        int high = x(ramp().high());
        if (Math.min(Math.abs(x - low), Math.abs(x - high)) <= LINE_GRAB) {
            return x < (low + high) / 2.0 ? Kind.LOW_BREAKPOINT : Kind.HIGH_BREAKPOINT;
        }
        return x > low && x < high ? Kind.RAMP : Kind.BACKGROUND;
    }

    private <T> Optional<Handle> nearest(
            Kind kind, List<T> items, ToDoubleFunction<T> value, ToIntFunction<T> y, Point pointer) {
        Optional<Handle> found = Optional.empty();
        double least = GRAB;
        for (int i = 0; i < items.size(); i++) {
            double at = value.applyAsDouble(items.get(i));
            double distance = Math.hypot(x(at) - pointer.x, y.applyAsInt(items.get(i)) - pointer.y);
            // Of points that lie on one another, the side that the pointer is on picks the one that can move that way.
            if (axis.shows(at) && (distance < least || distance == least && pointer.x >= x(at))) {
                least = distance;
                found = Optional.of(new Handle(kind, i));
            }
        }
        return found;
    }
}
