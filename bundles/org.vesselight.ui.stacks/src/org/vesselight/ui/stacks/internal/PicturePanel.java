package org.vesselight.ui.stacks.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.vesselight.render.Frame;
import org.vesselight.workbench.FrameImages;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.Palette;

/** A picture under a caption, made in the background and made again when the panel's size changes. */
abstract class PicturePanel extends Canvas {
    static final int GAP = 4;

    private final LatestJob drawing = LatestJob.quiet("Draw Histogram Stack").ownedBy(this);
    private @Nullable Image image;
    private boolean stale;

    PicturePanel(Composite parent, String name) {
        super(parent, SWT.DOUBLE_BUFFERED);
        setData("name", name);
        addListener(SWT.Resize, event -> refresh());
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Dispose, event -> show(null));
    }

    /** What draws the picture at a size in screen pixels, on any thread; empty if there is nothing to show. */
    abstract Optional<Supplier<Frame>> picture(int width, int height);

    abstract String caption();

    /** Draws over the picture. */
    void decorate(GC gc, Rectangle area, Palette palette) {
        // Most of a panel is its picture.
    }

    int lineHeight() {
        return (int) Math.ceil(getFont().getFontData()[0].getHeight() * 1.8);
    }

    /** Where the picture goes. */
    Rectangle area() {
        Point size = getSize();
        return new Rectangle(
                GAP, lineHeight() + GAP, Math.max(1, size.x - 2 * GAP), Math.max(1, size.y - lineHeight() - 2 * GAP));
    }

    /** A picture in the making is finished first, so that a drag shows something at every stage. */
    final void refresh() {
        double scale = FrameImages.pixelsPerPoint(this);
        Optional<Supplier<Frame>> work =
                picture((int) Math.ceil(area().width * scale), (int) Math.ceil(area().height * scale));
        stale = work.isPresent() && drawing.running().get();
        if (work.isEmpty()) {
            drawing.cancel();
            show(null);
        } else if (!stale) {
            drawing.submit(progress -> work.get().get(), frame -> {
                show(FrameImages.image(this, frame));
                redraw();
                if (stale) {
                    refresh();
                }
            });
        }
        redraw();
    }

    private void show(@Nullable Image next) {
        if (image != null) {
            image.dispose();
        }
        image = next;
    }

    private void paint(GC gc) {
        Palette palette = Palette.current();
        gc.setBackground(palette.plot());
        gc.fillRectangle(getClientArea());
        Image shown = image;
        if (shown != null) {
            Rectangle area = area();
            Rectangle size = shown.getBounds();
            gc.drawImage(shown, area.x + (area.width - size.width) / 2, area.y + (area.height - size.height) / 2);
            gc.setForeground(palette.faintText());
            gc.drawString(caption(), area.x, 2, true);
            decorate(gc, area, palette);
        }
    }
}
