package org.vesselight.ui.grading.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.vesselight.grading.report.Plot;
import org.vesselight.workbench.Palette;

/** Paints a {@link Plot} at its own width, and asks for the height that it needs. */
final class PlotCanvas extends Canvas {
    private static final int MARGIN = 10;
    private static final int TEXT_PIXELS = 12;
    private static final int CAPTION_HEIGHT = 22;
    private static final int NARROWEST = 240;

    private final Font font;
    private IntFunction<Plot> drawing = width -> new Plot("", width, 0, List.of());

    PlotCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.NO_FOCUS);
        int points = "cocoa".equals(SWT.getPlatform()) ? TEXT_PIXELS : TEXT_PIXELS * 72 / 96;
        font = JFaceResources.managerFor(this)
                .create(FontDescriptor.createFrom(getFont()).setHeight(points));
        addListener(SWT.Paint, event -> paint(event.gc));
    }

    void setDrawing(IntFunction<Plot> value) {
        drawing = value;
        redraw();
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        int width = widthHint == SWT.DEFAULT ? NARROWEST : widthHint;
        return new Point(width, plotFor(width).height() + 2 * MARGIN + CAPTION_HEIGHT);
    }

    private Plot plotFor(int width) {
        return drawing.apply(Math.max(NARROWEST, width) - 2 * MARGIN);
    }

    private void paint(GC gc) {
        Palette palette = Palette.current();
        gc.setBackground(palette.plot());
        gc.fillRectangle(getClientArea());
        gc.setAntialias(SWT.ON);
        gc.setFont(font);
        Plot plot = plotFor(getSize().x);
        for (Plot.Mark mark : plot.marks()) {
            if (mark instanceof Plot.Box box) {
                gc.setBackground(Palette.colour(box.rgb()));
                gc.fillRectangle(box.x() + MARGIN, box.y() + MARGIN, box.width(), box.height());
            } else if (mark instanceof Plot.Line line) {
                gc.setForeground(colour(line.ink(), palette));
                gc.setLineWidth(line.width());
                gc.drawPolyline(Arrays.stream(line.points())
                        .map(place -> place + MARGIN)
                        .toArray());
            } else if (mark instanceof Plot.Words words) {
                write(gc, words, palette);
            }
        }
        write(
                gc,
                new Plot.Words(
                        0,
                        plot.height() + CAPTION_HEIGHT / 2,
                        plot.description() + ".",
                        Plot.Anchor.START,
                        Plot.Ink.FAINT),
                palette);
    }

    private static void write(GC gc, Plot.Words words, Palette palette) {
        Point extent = gc.stringExtent(words.text());
        int before = switch (words.anchor()) {
            case START -> 0;
            case MIDDLE -> extent.x / 2;
            case END -> extent.x;
        };
        gc.setForeground(colour(words.ink(), palette));
        gc.drawString(words.text(), MARGIN + words.x() - before, MARGIN + words.y() - extent.y / 2, true);
    }

    private static Color colour(Plot.Ink ink, Palette palette) {
        return switch (ink) {
            case TEXT -> palette.text();
            case FAINT -> palette.faintText();
            case GRID -> palette.grid();
            case ACCENT -> palette.accent();
            case ON_BOX -> Palette.colour(0x1c2024);
        };
    }
}
