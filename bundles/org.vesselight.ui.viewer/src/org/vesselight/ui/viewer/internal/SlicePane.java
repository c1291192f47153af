package org.vesselight.ui.viewer.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.vesselight.render.Annotations;
import org.vesselight.render.Camera;
import org.vesselight.render.Pen;
import org.vesselight.render.Pen.Anchor;
import org.vesselight.render.SlicePlane;
import org.vesselight.transfer.Rgb;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.FrameImages;
import org.vesselight.workbench.Palette;
import org.vesselight.workbench.Property;

/** One of the three slices through the crosshair, with its own zoom and pan. */
final class SlicePane extends Canvas {
    private static final double CROSSHAIR_GAP = 9;
    private static final double LETTER_ROOM = 20;

    private final SlicePlane plane;
    private final ViewerState state;
    private final CaseModel model;
    private final SliceWindow window;
    private final SlicePicture picture = new SlicePicture(this);
    private final Property<Optional<Point>> pointer = Hover.over(this);
    private double magnification = 1;
    private Optional<Vec3> centre = Optional.empty();

    SlicePane(Composite parent, SlicePlane plane, ViewerState state, SliceWindow window) {
        super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        this.plane = plane;
        this.state = state;
        this.window = window;
        model = state.model();
        setData("name", plane.label().toLowerCase(Locale.ROOT));
        addListener(SWT.Paint, event -> paint(event.gc));
        model.openVolume().onChange(this, () -> {
            picture.clear();
            showWhole();
        });
        model.crosshair().onChange(this, this::keepCrosshairInSight);
        List.<Property<?>>of(
                        model.crosshair(), model.layers(), model.rulers(), model.outlines(), state.functionOverlay())
                .forEach(property -> property.onChange(this, this::redraw));
        model.preset().onChange(this, () -> {
            if (state.functionOverlay().get()) {
                redraw();
            }
        });
        window.onChange(this, this::redraw);
    }

    SlicePlane plane() {
        return plane;
    }

    Property<Optional<Point>> pointer() {
        return pointer;
    }

    Viewport viewport(Grid grid) {
        Camera whole = whole(grid);
        Vec3 target = plane.onSlice(centre.orElse(whole.target()), whole.target());
        return Viewport.of(whole.withFieldMm(whole.fieldMm() / magnification).withTarget(target), this);
    }

    /** Takes the zoom and pan of a camera. */
    void look(Grid grid, Camera camera) {
        magnification = whole(grid).fieldMm() / camera.fieldMm();
        centre = Optional.of(camera.target());
        redraw();
    }

    void showWhole() {
        magnification = 1;
        centre = Optional.empty();
        redraw();
    }

    private Camera whole(Grid grid) {
        return plane.fitting(grid, model.crosshair().get(), Math.max(1, getSize().x), Math.max(1, getSize().y));
    }

    private void keepCrosshairInSight() {
        model.volume().filter(volume -> centre.isPresent()).ifPresent(volume -> {
            Vec3 at = viewport(volume.grid()).place(model.crosshair().get());
            if (at.x() < 0 || at.y() < 0 || at.x() > getSize().x || at.y() > getSize().y) {
                centre = Optional.of(model.crosshair().get());
            }
        });
    }

    private void paint(GC gc) {
        Optional<SlicePicture.Shown> shown = model.scene()
                .flatMap(scene -> window.get()
                        .flatMap(grey -> picture.get(SlicePicture.Request.of(
                                state,
                                scene,
                                viewport(scene.volume().grid()).camera(),
                                grey,
                                FrameImages.pixelSize(this)))));
        gc.setBackground(Palette.colour(0));
        shown.ifPresentOrElse(
                last -> FrameImages.fill(gc, this, last.image()), () -> gc.fillRectangle(getClientArea()));
        FrameImages.annotate(gc, this, pen -> {
            shown.ifPresent(last ->
                    annotate(pen, last.request().volume().grid(), last.request().camera()));
            pen.text(colourOf(plane), plane.label(), 7, 11, Anchor.LEFT);
            if (model.volume().isEmpty()) {
                pen.text(VolumeOverlay.FAINT, "No scan is open", pen.width() / 2, pen.height() / 2, Anchor.CENTRE);
            }
        });
    }

    private void annotate(Pen pen, Grid grid, Camera camera) {
        Annotations.place(pen, camera, model.crosshair().get()).ifPresent(at -> paintCrosshair(pen, camera, at));
        Marks.of(model).inSlice(plane, grid, camera.target()).paint(pen, camera);
        Annotations.paintSlice(pen, camera);
        pen.text(
                Annotations.INK,
                Positions.along(plane.normal(), camera.target()) + " mm",
                pen.width() - 7,
                11,
                Anchor.RIGHT);
    }

    /** Each line has the colour of the slice that it stands for, and leaves the vessel at the centre clear. */
    private void paintCrosshair(Pen pen, Camera camera, Vec3 at) {
        double x = Math.floor(at.x()) + 0.5;
        double y = Math.floor(at.y()) + 0.5;
        for (SlicePlane other : SlicePlane.values()) {
            Rgb colour = colourOf(other);
            if (Math.abs(other.normal().dot(camera.right())) > 0.5) {
                pen.fillRectangle(
                        colour, 0.6, x - 0.5, y - CROSSHAIR_GAP, 1, -Math.max(0, y - CROSSHAIR_GAP - LETTER_ROOM));
                pen.fillRectangle(
                        colour,
                        0.6,
                        x - 0.5,
                        y + CROSSHAIR_GAP,
                        1,
                        Math.max(0, pen.height() - y - CROSSHAIR_GAP - LETTER_ROOM));
            } else if (other != plane) {
                pen.fillRectangle(
                        colour, 0.6, x - CROSSHAIR_GAP, y - 0.5, -Math.max(0, x - CROSSHAIR_GAP - LETTER_ROOM), 1);
                pen.fillRectangle(
                        colour,
                        0.6,
                        x + CROSSHAIR_GAP,
                        y - 0.5,
                        Math.max(0, pen.width() - x - CROSSHAIR_GAP - LETTER_ROOM),
                        1);
            }
        }
    }

    private static Rgb colourOf(SlicePlane plane) {
        return Rgb.of(
                switch (plane) {
                    case AXIAL -> 0x58a6ff;
                    case CORONAL -> 0x5fc77e;
                    case SAGITTAL -> 0xf0b849;
                });
    }
}
