package org.vesselight.ui.transfer.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.vesselight.statistics.Peak;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.FittedClass;
import org.vesselight.volume.Histogram;
import org.vesselight.workbench.Palette;

/** Paints the data for one frame: the scales, the histogram, the fitted classes and the α-histogram. */
final class HistogramPainter {
    /** Mid tones that read on a dark and on a light plot. */
    static final int ALPHA_COLOUR = 0xa97be8;

    private static final int VESSEL_COLOUR = 0xe8608a;
    private static final int[] CLASS_COLOURS = {0x2aa9a0, 0x7fa83a, 0xc99a2e, 0x5d9ec9, 0xb5835a};
    private static final double HEADROOM = 0.94;
    private static final int TICK_SPACING = 70;

    private final GC gc;
    private final PlotLayout layout;
    private final Palette palette = Palette.current();
    private final Histogram bars;
    private final boolean logarithmic;
    private final double ceiling;

    HistogramPainter(GC gc, PlotLayout layout, Histogram bars, boolean logarithmic) {
        this.gc = gc;
        this.layout = layout;
        this.bars = bars;
        this.logarithmic = logarithmic;
        ceiling = Bars.ceiling(bars, logarithmic);
    }

    void scales(String unit) {
        Rectangle area = layout.area();
        int labelY = layout.size().y - layout.digit().y - 1;
        for (double tick : layout.axis().ticks(area.width / TICK_SPACING)) {
            int x = layout.x(tick);
            String text = layout.axis().format(tick);
            int width = gc.textExtent(text).x;
            gridLine(x, area.y, x, area.y + area.height);
            if (x + width / 2 < layout.size().x) {
                gc.drawString(text, x - width / 2, labelY, true);
            }
        }
        int steps = area.height > 10 * layout.digit().y ? 4 : 2;
        for (int step = 0; step <= steps; step++) {
            int y = layout.y(step / (double) steps);
            String text = 100 * step / steps + " %";
            gridLine(area.x, y, area.x + area.width, y);
            gc.drawString(text, area.x - 6 - gc.textExtent(text).x, y - layout.digit().y / 2, true);
        }
        gc.drawString(unit, 4, labelY, true);
    }

    private void gridLine(int fromX, int fromY, int toX, int toY) {
        gc.setForeground(palette.grid());
        gc.setAlpha(150);
        gc.drawLine(fromX, fromY, toX, toY);
        gc.setAlpha(255);
        gc.setForeground(palette.faintText());
    }

    void bars() {
        Rectangle area = layout.area();
        gc.setBackground(palette.faintText());
        gc.setAlpha(85);
        for (int bin = 0; bin < bars.size(); bin++) {
            int left = Math.max(area.x, layout.x(bars.bins().centre(bin - 0.5)));
            int right = Math.min(
                    area.x + area.width, Math.max(left + 1, layout.x(bars.bins().centre(bin + 0.5))));
            int top = layout.y(Math.min(1, height(bars.count(bin))));
            if (right > left && layout.x(bars.bins().centre(bin + 0.5)) >= area.x) {
                gc.fillRectangle(left, top, right - left, area.y + area.height - top);
            }
        }
        gc.setAlpha(255);
    }

    /** Each class is named at its mean, where there is room; in a low plot with many, only the vessels' class. */
    void classes(Estimate estimate) {
        List<FittedClass> classes = estimate.classes().stream()
                .sorted(Comparator.comparingDouble(fitted ->
                        Math.abs(fitted.tissue().mean() - estimate.vessel().mean())))
                .toList();
        List<Rectangle> taken = new ArrayList<>();
        int mostNames = classes.size() <= 3 || layout.area().height > 12 * layout.digit().y ? classes.size() : 1;
        for (int i = 0; i < classes.size(); i++) {
            FittedClass fitted = classes.get(i);
            gc.setForeground(Palette.colour(i == 0 ? VESSEL_COLOUR : CLASS_COLOURS[(i - 1) % CLASS_COLOURS.length]));
            curve(fitted.voxelsPerUnit(), i == 0 ? 1.5f : 1);
            double mean = fitted.tissue().mean();
            Point size = gc.textExtent(fitted.name());
            // Under the apex, since the opacity curve usually runs just above it.
            int top = layout.y(heightOfDensity(fitted.voxelsPerUnit().applyAsDouble(mean))) + 6;
            Rectangle place = new Rectangle(
                    Math.max(layout.area().x + 4, layout.x(mean) - size.x / 2),
                    Math.min(layout.y(0) - 2 * size.y, top),
                    size.x,
                    size.y);
            if (i < mostNames
                    && layout.axis().shows(mean)
                    && place.x + size.x < layout.size().x
                    && taken.stream().noneMatch(place::intersects)) {
                taken.add(place);
                gc.setBackground(palette.plot());
                gc.setAlpha(190);
                gc.fillRoundRectangle(place.x - 3, place.y, size.x + 6, size.y, 6, 6);
                gc.setAlpha(255);
                gc.drawString(fitted.name(), place.x, place.y, true);
            }
        }
    }

    void alpha(AlphaCurve curve, Handle hover) {
        Histogram histogram = curve.histogram();
        Color colour = Palette.colour(ALPHA_COLOUR);
        gc.setForeground(colour);
        gc.setBackground(colour);
        if (curve.alpha() > 1) {
            curve(value -> interpolated(histogram, value) / histogram.bins().width(), 2);
        }
        for (int i = 0; i < curve.peaks().size(); i++) {
            Peak peak = curve.peaks().get(i);
            if (layout.axis().shows(peak.apex())) {
                int x = layout.x(peak.apex());
                int y = layout.area().y;
                boolean hot = hover.equals(new Handle(Handle.Kind.PEAK, i));
                gc.setAlpha(hot ? 255 : (int) (110 + 145 * peak.confidence()));
                gc.fillPolygon(new int[] {x - 5, y - 2, x + 5, y - 2, x, y + 7});
                gc.setLineStyle(SWT.LINE_DOT);
                gc.drawLine(
                        x,
                        y + 7,
                        x,
                        hot
                                ? layout.y(0)
                                : Math.max(
                                        y + 7,
                                        layout.y(heightOfDensity(
                                                peak.height() / histogram.bins().width()))));
                gc.setLineStyle(SWT.LINE_SOLID);
            }
        }
        gc.setAlpha(255);
    }

    private static double interpolated(Histogram histogram, double value) {
        double bin = histogram.bins().binOfValue(value);
        if (bin < 0 || bin > histogram.size() - 1) {
            return 0;
        }
        int below = (int) bin;
        double next = histogram.count(Math.min(below + 1, histogram.size() - 1));
        return histogram.count(below) + (bin - below) * (next - histogram.count(below));
    }

    /** Leaves out the stretches that would only run along the floor or the ceiling. */
    private void curve(DoubleUnaryOperator voxelsPerUnit, float lineWidth) {
        Rectangle area = layout.area();
        Path path = new Path(gc.getDevice());
        double before = 0;
        for (int column = 0; column <= area.width; column++) {
            double share = heightOfDensity(voxelsPerUnit.applyAsDouble(layout.value(area.x + column)));
            float y = (float) (area.y + (1 - share) * area.height);
            boolean flat = Math.max(share, before) * area.height < 0.5 || Math.min(share, before) == 1;
            if (column == 0 || flat) {
                path.moveTo(area.x + column, y);
            } else {
                path.lineTo(area.x + column, y);
            }
            before = share;
        }
        gc.setLineAttributes(new LineAttributes(lineWidth));
        gc.drawPath(path);
        gc.setLineWidth(1);
        path.dispose();
    }

    private double heightOfDensity(double voxelsPerUnit) {
        return voxelsPerUnit > 0
                ? Math.min(1, height(voxelsPerUnit * bars.bins().width()))
                : 0;
    }

    private double height(double count) {
        return HEADROOM * (logarithmic ? Math.log1p(count) / Math.log1p(ceiling) : count / ceiling);
    }
}
