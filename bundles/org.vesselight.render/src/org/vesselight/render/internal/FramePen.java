package org.vesselight.render.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import org.vesselight.render.Frame;
import org.vesselight.render.Pen;
import org.vesselight.transfer.Rgb;

/** Draws into a frame's own pixels with Java2D. */
public final class FramePen implements Pen, AutoCloseable {
    private static final int FONT_POINTS = 12;
    private static final float HALF_CAPITAL = 4.4f;

    static {
        // Java2D must not look for a display: there may be none, and on macOS it would fight SWT for the main thread.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    private final Graphics2D graphics;
    private final double width;
    private final double height;

    public FramePen(Frame frame, double pixelsPerPoint) {
        width = frame.width() / pixelsPerPoint;
        height = frame.height() / pixelsPerPoint;
        graphics = imageOver(frame).createGraphics();
        graphics.scale(pixelsPerPoint, pixelsPerPoint);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, FONT_POINTS));
    }

    /** An image that shares the frame's pixels. */
    public static BufferedImage imageOver(Frame frame) {
        DirectColorModel model = new DirectColorModel(24, 0xff0000, 0xff00, 0xff);
        WritableRaster raster = Raster.createPackedRaster(
                new DataBufferInt(frame.pixels(), frame.pixels().length),
                frame.width(),
                frame.height(),
                frame.width(),
                model.getMasks(),
                null);
        return new BufferedImage(model, raster, false, null);
    }

    @Override
    public double width() {
        return width;
    }

    @Override
    public double height() {
        return height;
    }

    @Override
    public void stroke(Rgb colour, double thickness, double... xy) {
        outline(path(xy), new Color(colour.packed()), thickness);
    }

    @Override
    public void fill(Rgb colour, double opacity, double... xy) {
        graphics.setColor(new Color((int) Math.round(255 * opacity) << 24 | colour.packed(), true));
        graphics.fill(path(xy));
    }

    @Override
    public void text(Rgb colour, String text, double x, double y, Anchor anchor) {
        Shape letters = graphics.getFont()
                .createGlyphVector(graphics.getFontRenderContext(), text)
                .getOutline((float) anchor.left(x, textWidth(text)), (float) y + HALF_CAPITAL);
        outline(letters, new Color(0, 0, 0, 150), 2);
        graphics.setColor(new Color(colour.packed()));
        graphics.fill(letters);
    }

    @Override
    public double textWidth(String text) {
        return graphics.getFont()
                .getStringBounds(text, graphics.getFontRenderContext())
                .getWidth();
    }

    @Override
    public void close() {
        graphics.dispose();
    }

    private void outline(Shape shape, Color colour, double thickness) {
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke((float) thickness, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
    }

    private static Shape path(double[] xy) {
        Path2D.Double path = new Path2D.Double();
        path.moveTo(xy[0], xy[1]);
        for (int at = 2; at < xy.length; at += 2) {
            path.lineTo(xy[at], xy[at + 1]);
        }
        return path;
    }
}
