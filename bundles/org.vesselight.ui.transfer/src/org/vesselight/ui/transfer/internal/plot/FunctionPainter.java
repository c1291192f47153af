package org.vesselight.ui.transfer.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.vesselight.transfer.ColourPoint;
import org.vesselight.transfer.OpacityPoint;
import org.vesselight.transfer.Rgb;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.ui.transfer.internal.plot.Handle.Kind;
import org.vesselight.workbench.Palette;

/** Paints the transfer function and its handles for one frame. */
final class FunctionPainter {
    private final GC gc;
    private final PlotLayout layout;
    private final TransferFunction function;
    private final Palette palette = Palette.current();
    private final Handle hover;
    private final Handle selection;

    FunctionPainter(GC gc, PlotLayout layout, Handle hover, Handle selection) {
        this.gc = gc;
        this.layout = layout;
        this.hover = hover;
        this.selection = selection;
        function = layout.function();
    }

    /** The colours, in the bar and as a wash under the opacity curve. */
    void colours() {
        Rectangle bar = layout.colourBar();
        int floor = layout.y(0);
        for (int x = bar.x; x < bar.x + bar.width; x++) {
            double value = layout.value(x + 0.5);
            int top = layout.y(function.opacityAt(value));
            gc.setBackground(Palette.colour(function.colourAt(value)));
            gc.setAlpha(42);
            gc.fillRectangle(x, top, 1, floor - top);
            gc.setAlpha(255);
            gc.fillRectangle(x, bar.y, 1, bar.height);
        }
        gc.setForeground(palette.grid());
        gc.drawRectangle(bar.x - 1, bar.y - 1, bar.width + 1, bar.height + 1);
    }

    void curves() {
        Rectangle area = layout.area();
        Path brightness = new Path(gc.getDevice());
        for (int column = 0; column <= area.width; column += 2) {
            double value = layout.value(area.x + column);
            Rgb colour = function.colourAt(value);
            // The luma of ITU-R BT.709.
            double luma = 0.2126 * colour.red() + 0.7152 * colour.green() + 0.0722 * colour.blue();
            float y = (float) (area.y + (1 - luma) * area.height);
            // What is transparent has no brightness to speak of.
            if (column == 0 || function.opacityAt(value) == 0) {
                brightness.moveTo(area.x + column, y);
            } else {
                brightness.lineTo(area.x + column, y);
            }
        }
        brightnessPen();
        gc.drawPath(brightness);
        brightness.dispose();
        opacityPen();
        gc.drawPolyline(layout.opacityLine());
        gc.setLineWidth(1);
    }

    private void brightnessPen() {
        gc.setForeground(palette.text());
        gc.setLineWidth(1);
        gc.setLineDash(new int[] {4, 3});
    }

    private void opacityPen() {
        gc.setForeground(palette.accent());
        gc.setLineStyle(SWT.LINE_SOLID);
        gc.setLineWidth(2);
    }

    void ramp() {
        Rectangle grip = layout.grip();
        gc.setBackground(palette.accent());
        gc.setAlpha(isHot(Handle.of(Kind.RAMP)) ? 130 : 65);
        gc.fillRectangle(grip.x - 3, grip.y + 2, grip.width + 6, grip.height - 4);
        gc.setAlpha(255);
        gc.setForeground(palette.text());
        for (int line = -1; line <= 1 && grip.width > 16; line++) {
            int x = grip.x + grip.width / 2 + 3 * line;
            gc.drawLine(x, grip.y + 5, x, grip.y + grip.height - 6);
        }
        breakpoint(layout.flag(true), layout.ramp().low(), Handle.of(Kind.LOW_BREAKPOINT));
        breakpoint(layout.flag(false), layout.ramp().high(), Handle.of(Kind.HIGH_BREAKPOINT));
    }

    private void breakpoint(Rectangle flag, double value, Handle handle) {
        if (layout.axis().shows(value)) {
            gc.setForeground(palette.accent());
            gc.setAlpha(isHot(handle) ? 255 : 120);
            gc.drawLine(layout.x(value), flag.y + flag.height / 2, layout.x(value), layout.y(0));
            gc.setAlpha(255);
        }
        gc.setBackground(palette.accent());
        gc.fillRoundRectangle(flag.x, flag.y, flag.width, flag.height, 6, 6);
        if (isHot(handle)) {
            gc.setForeground(palette.text());
            gc.drawRoundRectangle(flag.x, flag.y, flag.width - 1, flag.height - 1, 6, 6);
        }
        String text = layout.axis().format(value);
        gc.setForeground(palette.plot());
        gc.drawString(text, flag.x + (flag.width - gc.textExtent(text).x) / 2, flag.y + 1, true);
    }

    void points() {
        for (int i = 0; i < function.opacity().size(); i++) {
            OpacityPoint point = function.opacity().get(i);
            Handle handle = new Handle(Kind.OPACITY_POINT, i);
            if (layout.axis().shows(point.value())) {
                boolean selected = handle.equals(selection);
                disc(
                        layout.x(point.value()),
                        layout.y(point.opacity()),
                        isHot(handle) ? 6 : 4,
                        selected ? palette.accent() : palette.plot(),
                        selected ? palette.text() : palette.accent());
            }
        }
        for (int i = 0; i < function.colours().size(); i++) {
            ColourPoint point = function.colours().get(i);
            Handle handle = new Handle(Kind.COLOUR_POINT, i);
            if (layout.axis().shows(point.value())) {
                swatch(
                        point.value(),
                        isHot(handle) ? 7 : 5,
                        handle.equals(selection) ? palette.accent() : palette.text());
            }
        }
    }

    /** A faint point where a click would add one. */
    void preview(int pointerX) {
        double value = layout.value(pointerX);
        gc.setAlpha(150);
        if (hover.kind() == Kind.OPACITY_LINE) {
            disc(pointerX, layout.y(function.opacityAt(value)), 4, palette.plot(), palette.accent());
        } else if (hover.kind() == Kind.COLOUR_BAR) {
            swatch(value, 5, palette.text());
        }
        gc.setAlpha(255);
    }

    private void swatch(double value, int radius, Color rim) {
        int x = layout.x(value);
        int y = layout.colourBar().y + layout.colourBar().height / 2;
        disc(x, y, radius + 1, palette.plot(), palette.plot());
        disc(x, y, radius, Palette.colour(function.colourAt(value)), rim);
    }

    private void disc(int x, int y, int radius, Color fill, Color rim) {
        gc.setBackground(fill);
        gc.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
        gc.setForeground(rim);
        gc.setLineWidth(2);
        gc.drawOval(x - radius, y - radius, 2 * radius, 2 * radius);
        gc.setLineWidth(1);
    }

    /** The first of the texts that fits in the rail; if the ramp leaves no room there, the first, in a corner. */
    void remark(List<String> texts) {
        gc.setForeground(palette.faintText());
        for (String text : texts) {
            OptionalInt x = placeInRail(gc.textExtent(text).x);
            if (x.isPresent()) {
                gc.drawString(text, x.getAsInt(), layout.rail().y + 1, true);
                return;
            }
        }
        Point size = gc.textExtent(texts.get(0));
        Rectangle area = layout.area();
        int x = Math.max(area.x, area.x + area.width - size.x - 6);
        int y = area.y + area.height - size.y - 8;
        gc.setBackground(palette.plot());
        gc.setAlpha(220);
        gc.fillRoundRectangle(x - 4, y, size.x + 8, size.y, 6, 6);
        gc.setAlpha(255);
        gc.drawString(texts.get(0), x, y, true);
    }

    void legend(boolean withAlpha) {
        List<String> names = new ArrayList<>(List.of(
                function.gradientOpacity().isEmpty() ? "Opacity" : "Opacity, weighted by gradient", "Brightness"));
        if (withAlpha) {
            names.add("α-histogram");
        }
        OptionalInt place = placeInRail(
                names.stream().mapToInt(name -> gc.textExtent(name).x + 34).sum() - 14);
        if (place.isEmpty() && !function.gradientOpacity().isEmpty()) {
            remark(List.of(names.get(0)));
        }
        place.ifPresent(left -> {
            int x = left;
            int y = layout.rail().y + layout.rail().height / 2;
            for (int i = 0; i < names.size(); i++) {
                if (i == 1) {
                    brightnessPen();
                } else {
                    opacityPen();
                    gc.setForeground(i == 0 ? palette.accent() : Palette.colour(HistogramPainter.ALPHA_COLOUR));
                }
                gc.drawLine(x, y, x + 15, y);
                gc.setForeground(palette.faintText());
                gc.drawString(names.get(i), x + 20, layout.rail().y + 1, true);
                x += gc.textExtent(names.get(i)).x + 34;
            }
        });
    }

    private OptionalInt placeInRail(int width) {
        Rectangle rail = layout.rail();
        Rectangle high = layout.flag(false);
        if (high.x + high.width + 10 + width <= rail.x + rail.width) {
            return OptionalInt.of(rail.x + rail.width - width);
        }
        return rail.x + width + 10 <= layout.flag(true).x ? OptionalInt.of(rail.x) : OptionalInt.empty();
    }

    private boolean isHot(Handle handle) {
        return handle.equals(hover) || handle.equals(selection);
    }
}
