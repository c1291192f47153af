package org.vesselight.ui.viewer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.vesselight.render.Annotations;
import org.vesselight.render.Camera;
import org.vesselight.render.Clipping;
import org.vesselight.render.Pen;
import org.vesselight.render.Pen.Anchor;
import org.vesselight.render.Scene;
import org.vesselight.transfer.Rgb;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Vec3;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Property;

/** What the 3D view draws over the picture, besides the annotation that exports carry too. */
record VolumeOverlay(ViewerState state, Property<Optional<Point>> pointer) {
    static final Rgb FAINT = Rgb.of(0x8b96a5);

    private static final Rgb CROSSHAIR = Rgb.of(0x7ee787);
    private static final Rgb HINT_BACKGROUND = Rgb.of(0x14385f);
    private static final double MARGIN = 10;
    private static final double LINE = 16;

    void paint(Pen pen, Scene shown) {
        CaseModel model = state.model();
        Camera camera = shown.camera();
        Grid grid = shown.volume().grid();
        Marks.of(model).paint(pen, camera);
        // Until it is first moved, the crosshair marks nothing.
        if (!model.crosshair().get().equals(grid.centre())) {
            Annotations.place(pen, camera, model.crosshair().get()).ifPresent(at -> paintCrosshair(pen, at));
        }
        Viewport viewport = new Viewport(camera, (int) pen.width(), (int) pen.height());
        new ClipHandles(
                        grid,
                        model.clipping().get(),
                        viewport,
                        state.cropHandles().get())
                .paint(pen, pointer.get());
        model.tool().get().ifPresentOrElse(tool -> paintToolHint(pen, tool.hint()), () -> paintCaptions(pen, shown));
    }

    private static void paintCrosshair(Pen pen, Vec3 at) {
        for (int side = -1; side <= 1; side += 2) {
            pen.edgedStroke(CROSSHAIR, 1.2, at.x() + 4 * side, at.y(), at.x() + 11 * side, at.y());
            pen.edgedStroke(CROSSHAIR, 1.2, at.x(), at.y() + 4 * side, at.x(), at.y() + 11 * side);
        }
    }

    private void paintCaptions(Pen pen, Scene shown) {
        String series = state.model()
                .openVolume()
                .get()
                .map(loaded -> loaded.info().description())
                .orElse("");
        double y = MARGIN + 4;
        for (String line : List.of(series, hidden(shown.clipping()))) {
            if (!line.isBlank()) {
                pen.text(Annotations.INK, line, MARGIN, y, Anchor.LEFT);
                y += LINE;
            }
        }
        List<String> advice = pointer.get().isPresent() ? advice() : List.of();
        for (int line = 0; line < advice.size(); line++) {
            pen.text(FAINT, advice.get(line), pen.width() - MARGIN, MARGIN + 4 + line * LINE, Anchor.RIGHT);
        }
    }

    /** A reader must know when part of the patient is left out. */
    private String hidden(Clipping clipping) {
        List<String> parts = new ArrayList<>();
        if (state.showsSlab()) {
            parts.add(Numbers.brief(clipping.slabMm()) + " mm slab");
        }
        if (ClipHandles.isCropped(clipping)) {
            parts.add("Cropped");
        }
        clipping.plane().ifPresent(plane -> parts.add("Clipped"));
        return String.join(" · ", parts);
    }

    private List<String> advice() {
        if (state.cropHandles().get()) {
            return List.of("Drag a blue dot to crop", "Rotate to reach the others");
        }
        if (state.model().clipping().get().plane().isPresent()) {
            return List.of("The dot moves the plane", "The ring tilts it", "F flips it");
        }
        return state.showsSlab()
                ? List.of(ControlsHelp.CONTROL + "+wheel moves the slab", "F1 lists all controls")
                : List.of("Drag rotates, wheel zooms", "F1 lists all controls");
    }

    private static void paintToolHint(Pen pen, String hint) {
        List<String> lines = new ArrayList<>(List.of(""));
        for (String word : ControlsHelp.withWayOut(hint).split(" ")) {
            String longer = (lines.get(lines.size() - 1) + " " + word).strip();
            if (pen.textWidth(longer) > pen.width() - 2 * MARGIN) {
                lines.add(word);
            } else {
                lines.set(lines.size() - 1, longer);
            }
        }
        pen.fillRectangle(HINT_BACKGROUND, 0.9, 0, 0, pen.width(), lines.size() * LINE + MARGIN);
        for (int line = 0; line < lines.size(); line++) {
            pen.text(Rgb.WHITE, lines.get(line), pen.width() / 2, (MARGIN + LINE) / 2 + line * LINE, Anchor.CENTRE);
        }
    }
}
