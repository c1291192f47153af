package org.vesselight.workbench.internal;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.vesselight.render.Pen;
import org.vesselight.transfer.Rgb;
import org.vesselight.workbench.Palette;

/** Draws on a control, which keeps lines and letters sharp over a coarse frame. */
public final class CanvasPen implements Pen, AutoCloseable {
    private static final int FONT_POINTS = "cocoa".equals(SWT.getPlatform()) ? 12 : 9;

    /** Cairo's fixed-point coordinates wrap round not far beyond this. */
    private static final double FARTHEST = 1e6;

    private final GC gc;
    private final Point size;
    private final Font font;

    public CanvasPen(GC gc, Point size) {
        this.gc = gc;
        this.size = size;
        font = FontDescriptor.createFrom(gc.getDevice().getSystemFont())
                .setHeight(FONT_POINTS)
                .createFont(gc.getDevice());
        gc.setFont(font);
        gc.setAntialias(SWT.ON);
    }

    @Override
    public double width() {
        return size.x;
    }

    @Override
    public double height() {
        return size.y;
    }

    @Override
    public void stroke(Rgb colour, double thickness, double... xy) {
        gc.setForeground(Palette.colour(colour));
        gc.setLineAttributes(new LineAttributes((float) thickness, SWT.CAP_ROUND, SWT.JOIN_ROUND));
        // SWT moves a line of odd whole width by half a point, onto the pixel centres.
        Path path = path(xy, thickness % 2 == 1 ? -0.5 : 0);
        gc.drawPath(path);
        path.dispose();
    }

    @Override
    public void fill(Rgb colour, double opacity, double... xy) {
        gc.setBackground(Palette.colour(colour));
        gc.setAlpha((int) Math.round(255 * opacity));
        Path path = path(xy, 0);
        gc.fillPath(path);
        path.dispose();
        gc.setAlpha(255);
    }

    @Override
    public void text(Rgb colour, String text, double x, double y, Anchor anchor) {
        Point extent = gc.stringExtent(text);
        int left = Math.round(limited(anchor.left(x, extent.x)));
        int top = Math.round(limited(y - extent.y / 2.0));
        gc.setForeground(Palette.colour(0));
        gc.setAlpha(170);
        gc.drawString(text, left + 1, top + 1, true);
        gc.drawString(text, left - 1, top - 1, true);
        gc.setAlpha(255);
        gc.setForeground(Palette.colour(colour));
        gc.drawString(text, left, top, true);
    }

    @Override
    public double textWidth(String text) {
        return gc.stringExtent(text).x;
    }

    @Override
    public void close() {
        gc.setFont(null);
        font.dispose();
    }

    private Path path(double[] xy, double shift) {
        Path path = new Path(gc.getDevice());
        path.moveTo(limited(xy[0] + shift), limited(xy[1] + shift));
        for (int at = 2; at < xy.length; at += 2) {
            path.lineTo(limited(xy[at] + shift), limited(xy[at + 1] + shift));
        }
        return path;
    }

    private static float limited(double coordinate) {
        return (float) Math.max(-FARTHEST, Math.min(FARTHEST, coordinate));
    }
}
