package org.vesselight.workbench;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.vesselight.render.Frame;
import org.vesselight.render.Pen;
import org.vesselight.workbench.internal.CanvasPen;

/** Puts frames on the screen, sharp at any display scale. Use it on the UI thread, except for {@link #data}. */
public final class FrameImages {
    private FrameImages() {}

    /** Screen pixels to a point where this control is: 2 at 200 %. A sharp frame is this much larger than its place. */
    public static double pixelsPerPoint(Control control) {
        return zoom(control) / 100.0;
    }

    /** The control's size in screen pixels, at least 1 each way. */
    public static Point pixelSize(Control control) {
        Point size = control.getSize();
        double scale = pixelsPerPoint(control);
        return new Point((int) Math.max(1, Math.round(size.x * scale)), (int) Math.max(1, Math.round(size.y * scale)));
    }

    /** The frame's pixels as SWT holds them. Safe on any thread. */
    public static ImageData data(Frame frame) {
        ByteBuffer bytes = ByteBuffer.allocate(frame.pixels().length * Integer.BYTES);
        bytes.asIntBuffer().put(frame.pixels());
        return new ImageData(
                frame.width(), frame.height(), 32, new PaletteData(0xff0000, 0xff00, 0xff), 4, bytes.array());
    }

    /** An image with one screen pixel for each of the frame's. The caller disposes it. */
    public static Image image(Control shownIn, Frame frame) {
        ImageData data = data(frame);
        int own = zoom(shownIn);
        ImageDataProvider provider = zoom -> zoom == own
                ? data
                : data.scaledTo(Math.max(1, data.width * zoom / own), Math.max(1, data.height * zoom / own));
        return new Image(shownIn.getDisplay(), provider);
    }

    /** Stretches an image over the whole control, smoothly. */
    public static void fill(GC gc, Control control, Image image) {
        Rectangle from = image.getBounds();
        Point to = control.getSize();
        gc.setInterpolation(SWT.DEFAULT);
        gc.drawImage(image, 0, 0, from.width, from.height, 0, 0, to.x, to.y);
    }

    /** Lends a pen that covers the control, for {@code Annotations} and other drawing over a picture. */
    public static void annotate(GC gc, Control control, Consumer<Pen> drawing) {
        try (CanvasPen pen = new CanvasPen(gc, control.getSize())) {
            drawing.accept(pen);
        }
    }

    private static int zoom(Control control) {
        return Math.max(100, control.getMonitor().getZoom());
    }
}
