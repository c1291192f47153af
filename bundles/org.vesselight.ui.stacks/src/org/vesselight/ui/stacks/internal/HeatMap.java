package org.vesselight.ui.stacks.internal;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.vesselight.render.Frame;
import org.vesselight.stacks.HistogramStack;
import org.vesselight.stacks.Region;
import org.vesselight.stacks.Selection;
import org.vesselight.transfer.Rgb;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.Vec3;
import org.vesselight.workbench.Palette;

/** The stack seen from above, with axes. Dragging on it selects intensities and slices. */
final class HeatMap extends PicturePanel {
    private static final int GRIP = 5;
    private static final int TICK_SPACING = 55;

    /** Which sides of the rectangle follow the pointer; the anchor is the corner that stays. */
    private record Drag(Point anchor, Point start, boolean movesX, boolean movesY) {}

    private final Showing showing;
    private Optional<Drag> drag = Optional.empty();
    private boolean dragged;

    HeatMap(Composite parent, Showing showing) {
        super(parent, "stack-heat-map");
        this.showing = showing;
        showing.landscape().onChange(this, this::refresh);
        showing.regions().list().onChange(this, this::redraw);
        showing.hovered().onChange(this, this::redraw);
        addListener(SWT.MouseDown, event -> {
            drag = event.button == 1 ? Optional.of(grab(event.x, event.y)) : Optional.empty();
            dragged = false;
        });
        addListener(
                SWT.MouseMove, event -> showing.landscape().get().ifPresent(shown -> moved(shown, event.x, event.y)));
        addListener(SWT.MouseUp, event -> {
            if (drag.isPresent() && !dragged) {
                showing.landscape().get().ifPresent(shown -> goTo(shown.stack(), sliceAt(shown, event.y)));
            }
            drag = Optional.empty();
        });
        addListener(SWT.MouseExit, event -> showing.hovered().set(OptionalInt.empty()));
    }

    @Override
    Rectangle area() {
        Rectangle whole = super.area();
        int left = 7 * lineHeight() / 2 + GAP;
        return new Rectangle(left, whole.y, Math.max(1, whole.width - left), Math.max(1, whole.height - lineHeight()));
    }

    @Override
    Optional<Supplier<Frame>> picture(int width, int height) {
        return showing.landscape().get().map(shown -> () -> shown.heatMap(width, height));
    }

    @Override
    String caption() {
        RegionList list = showing.regions().list().get();
        return showing.region()
                .map(region -> region.look().name() + ": intensity "
                        + Numbers.brief(region.selection().low()) + " to "
                        + Numbers.brief(region.selection().high()) + origin(region.selection()))
                .orElse(
                        list.isFull()
                                ? "Remove a region before making another"
                                : "Slice against intensity: drag over a lobe");
    }

    private String origin(Selection selection) {
        return showing.landscape()
                .get()
                .map(shown -> shown.stack().proposal())
                .filter(proposal -> proposal.selection().equals(selection))
                .map(proposal -> proposal.isDistinct() ? ", proposed" : ", a guess: no lobe stands out")
                .orElse("");
    }

    @Override
    void decorate(GC gc, Rectangle area, Palette palette) {
        showing.landscape().get().ifPresent(shown -> {
            drawAxes(gc, area, shown);
            gc.setClipping(area.x - 1, area.y - 1, area.width + 2, area.height + 2);
            showing.hovered().get().ifPresent(slice -> {
                int y = y(shown, slice + 0.5);
                gc.setForeground(Palette.colour(Rgb.WHITE));
                gc.drawLine(area.x, y, area.x + area.width, y);
            });
            gc.setLineWidth(2);
            for (Region region : showing.regions().list().get().regions()) {
                if (region.spec().equals(shown.stack().spec())) {
                    gc.setLineStyle(showing.region().equals(Optional.of(region)) ? SWT.LINE_SOLID : SWT.LINE_DOT);
                    gc.setForeground(Palette.colour(region.look().colour()));
                    gc.drawRectangle(bounds(shown, region.selection()));
                }
            }
        });
    }

    private void drawAxes(GC gc, Rectangle area, Landscape shown) {
        double low = shown.valueAt(0);
        double high = shown.valueAt(1);
        double least = (high - low) * TICK_SPACING / area.width;
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double step = DoubleStream.of(1, 2, 5)
                .map(factor -> factor * decade)
                .filter(size -> size >= least)
                .findFirst()
                .orElse(10 * decade);
        int bottom = area.y + area.height;
        for (int tick = 0; tick <= area.width / TICK_SPACING; tick++) {
            double value = (Math.ceil(low / step) + tick) * step;
            String label = Numbers.brief(value);
            int x = x(shown, value);
            int width = gc.stringExtent(label).x;
            if (value <= high && x + width / 2 < getSize().x) {
                gc.drawLine(x, bottom, x, bottom + 2);
                gc.drawString(label, x - width / 2, bottom + 2, true);
            }
        }
        int last = shown.stack().sliceCount() - 1;
        for (int slice : area.height > 4 * lineHeight() ? new int[] {0, (last + 1) / 2, last} : new int[] {0, last}) {
            String label = Showing.place(shown.stack(), slice);
            Point size = gc.stringExtent(label);
            gc.drawString(
                    label,
                    area.x - GAP - size.x,
                    Math.max(area.y - 2, Math.min(bottom - size.y + 2, y(shown, slice + 0.5) - size.y / 2)),
                    true);
        }
    }

    /** Takes a side or corner of the selected rectangle if one is near, and otherwise starts a new one. */
    private Drag grab(int x, int y) {
        Point at = new Point(x, y);
        Drag fresh = new Drag(at, at, true, true);
        Optional<Rectangle> selected = showing.region()
                .flatMap(region -> showing.landscape().get().map(shown -> bounds(shown, region.selection())));
        if (selected.isEmpty()) {
            return fresh;
        }
        Rectangle box = selected.get();
        int right = box.x + box.width;
        int bottom = box.y + box.height;
        Point far = new Point(2 * x > box.x + right ? box.x : right, 2 * y > box.y + bottom ? box.y : bottom);
        boolean movesX = Math.abs(box.x + right - far.x - x) <= GRIP;
        boolean movesY = Math.abs(box.y + bottom - far.y - y) <= GRIP;
        boolean near =
                new Rectangle(box.x - GRIP, box.y - GRIP, box.width + 2 * GRIP, box.height + 2 * GRIP).contains(at);
        return near && (movesX || movesY) ? new Drag(far, at, movesX, movesY) : fresh;
    }

    private void moved(Landscape shown, int x, int y) {
        showing.hovered().set(OptionalInt.of(sliceAt(shown, y)));
        Drag now = drag.orElseGet(() -> grab(x, y));
        setCursor(getDisplay()
                .getSystemCursor(
                        now.movesX() == now.movesY()
                                ? SWT.CURSOR_CROSS
                                : now.movesX() ? SWT.CURSOR_SIZEWE : SWT.CURSOR_SIZENS));
        dragged |= drag.isPresent() && Math.hypot(x - now.start().x, y - now.start().y) > 2;
        if (drag.isPresent()
                && dragged
                && shown.stack().spec().equals(showing.regions().spec().get())) {
            showing.regions().choose(selection(shown, now, x, y));
        }
    }

    private Selection selection(Landscape shown, Drag now, int x, int y) {
        Rectangle area = area();
        double from = shown.valueAt((now.anchor().x - area.x) / (double) area.width);
        double to = shown.valueAt((x - area.x) / (double) area.width);
        // The rectangle's top and bottom lie between slices, so each is read just inside it.
        int first = sliceAt(shown, Math.max(y, now.anchor().y) - 1);
        int last = Math.max(first, sliceAt(shown, Math.min(y, now.anchor().y)));
        boolean all = first == 0 && last == shown.stack().sliceCount() - 1;
        Selection drawn = new Selection(
                Math.min(from, to),
                Math.max(from, to),
                all ? Optional.empty() : Optional.of(new SliceRange(first + 1, last + 1)));
        Selection old = showing.region().map(Region::selection).orElse(drawn);
        Selection values = now.movesX() ? drawn : old;
        return new Selection(values.low(), values.high(), (now.movesY() ? drawn : old).slices());
    }

    private void goTo(HistogramStack stack, int slice) {
        Vec3 centre = stack.slice(slice).centre();
        showing.model()
                .crosshair()
                .update(now -> stack.spec()
                        .layout()
                        .plane()
                        .map(plane -> plane.onSlice(now, centre))
                        .orElse(centre));
    }

    private Rectangle bounds(Landscape shown, Selection selection) {
        SliceRange slices =
                selection.slices().orElse(new SliceRange(1, shown.stack().sliceCount()));
        int left = x(shown, selection.low());
        int top = y(shown, slices.last());
        return new Rectangle(left, top, x(shown, selection.high()) - left, y(shown, slices.first() - 1) - top);
    }

    private int x(Landscape shown, double value) {
        return area().x + (int) Math.round(Math.max(0, Math.min(1, shown.across(value))) * area().width);
    }

    private int y(Landscape shown, double slices) {
        return area().y + (int) Math.round((1 - slices / shown.stack().sliceCount()) * area().height);
    }

    private int sliceAt(Landscape shown, int y) {
        return shown.sliceAt(1 - (y + 0.5 - area().y) / area().height);
    }
}
