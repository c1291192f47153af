package org.vesselight.ui.series.internal;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.vesselight.render.Annotations;
import org.vesselight.render.Camera;
import org.vesselight.ui.series.internal.PreviewSource.Picture;
import org.vesselight.ui.series.internal.Selection.Choice;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.VolumeEntry;
import org.vesselight.workbench.FrameImages;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.Palette;
import org.vesselight.workbench.Property;

/** Paints one slice of the chosen series. Painting starts the work, so a preview that is out of sight reads nothing. */
final class PreviewCanvas {
    private static final int OUTSIDE_RANGE_ALPHA = 170;
    private static final int MARGIN = 16;

    private final Canvas canvas;
    private final Selection selection;
    private final LatestJob opening;
    private final LatestJob drawing;
    private final LatestJob loading;
    private final Property<Integer> slice = new Property<>(1);
    private Optional<VolumeEntry> entry = Optional.empty();
    private Optional<PreviewSource> source = Optional.empty();
    private Optional<Camera> camera = Optional.empty();
    private @Nullable Image image;
    private String fault = "";
    private boolean stale;

    PreviewCanvas(Composite parent, Selection selection, LatestJob opening) {
        this.selection = selection;
        this.opening = opening;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        canvas.setData("name", "preview");
        drawing = LatestJob.quiet("Preview").ownedBy(canvas);
        loading = LatestJob.quiet("Preview").ownedBy(canvas);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> invalidate());
        canvas.addListener(
                SWT.MouseVerticalWheel,
                event -> entry.ifPresent(shown -> slice.update(
                        now -> Math.max(1, Math.min(shown.info().grid().nz(), now + Integer.signum(event.count))))));
        canvas.addDisposeListener(event -> show(Optional.empty()));
        slice.onChange(canvas, this::invalidate);
        selection.choice().onChange(canvas, this::follow);
        opening.running().onChange(canvas, this::release);
        follow();
    }

    Control control() {
        return canvas;
    }

    /** The slice shown, from 1. */
    Property<Integer> slice() {
        return slice;
    }

    private void follow() {
        Optional<Choice> choice = selection.choice().get();
        if (choice.filter(chosen -> source.filter(known -> known.serves(chosen)).isPresent())
                .isEmpty()) {
            release();
        }
        if (!entry.equals(choice.map(Choice::entry))) {
            entry = choice.map(Choice::entry);
            show(Optional.empty());
            entry.ifPresent(shown -> slice.set(shown.info().grid().nz() / 2 + 1));
        }
        canvas.redraw();
    }

    /** Gives the voxels up, as when a case is about to need the memory. */
    private void release() {
        drawing.cancel();
        loading.cancel();
        source = Optional.empty();
        fault = "";
        invalidate();
    }

    private void invalidate() {
        stale = true;
        canvas.redraw();
    }

    /** A picture under way is left to finish, so that a dragged slider shows pictures on its way. */
    private void request(Choice choice) {
        if (!stale || drawing.running().get() || opening.running().get()) {
            return;
        }
        stale = false;
        PreviewSource voxels = source.orElseGet(() -> new PreviewSource(choice));
        source = Optional.of(voxels);
        Point size = FrameImages.pixelSize(canvas);
        int wanted = slice.get();
        drawing.submit(
                progress -> voxels.draw(wanted, size.x, size.y, progress),
                picture -> {
                    show(Optional.of(picture));
                    canvas.redraw();
                    if (voxels.wantsWhole() && !loading.running().get() && fault.isEmpty()) {
                        loading.submit(voxels::loadWhole, whole -> invalidate(), this::fail);
                    }
                },
                this::fail);
    }

    private void fail(String message) {
        fault = message;
        canvas.redraw();
    }

    private void show(Optional<Picture> picture) {
        if (image != null) {
            image.dispose();
        }
        image = picture.isPresent() ? FrameImages.image(canvas, picture.get().frame()) : null;
        camera = picture.map(Picture::camera);
    }

    private void paint(GC gc) {
        Optional<Choice> choice = selection.choice().get();
        if (choice.isEmpty()) {
            VesselSketch.paint(gc, canvas.getSize());
            caption(
                    gc,
                    "The slices of the series that you choose appear here.",
                    Palette.current().faintText());
            return;
        }
        request(choice.get());
        gc.setBackground(Palette.colour(0));
        gc.fillRectangle(canvas.getClientArea());
        Image picture = image;
        if (picture != null) {
            FrameImages.fill(gc, canvas, picture);
            camera.ifPresent(through -> FrameImages.annotate(gc, canvas, pen -> Annotations.paintSlice(pen, through)));
        }
        SliceRange range = choice.get().slices();
        boolean outside = slice.get() < range.first() || slice.get() > range.last();
        if (outside || !fault.isEmpty()) {
            gc.setBackground(Palette.colour(0));
            gc.setAlpha(OUTSIDE_RANGE_ALPHA);
            gc.fillRectangle(canvas.getClientArea());
            gc.setAlpha(255);
            caption(gc, fault.isEmpty() ? "Outside the slices to open" : fault, Palette.colour(Annotations.INK));
        }
    }

    private void caption(GC gc, String text, Color colour) {
        Point size = canvas.getSize();
        TextLayout layout = new TextLayout(canvas.getDisplay());
        layout.setText(text);
        layout.setAlignment(SWT.CENTER);
        layout.setWidth(Math.max(1, size.x - 2 * MARGIN));
        gc.setForeground(colour);
        layout.draw(gc, MARGIN, size.y - layout.getBounds().height - 2 * MARGIN);
        layout.dispose();
    }
}
