package org.vesselight.ui.viewer.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.vesselight.render.CameraMoves;
import org.vesselight.render.Picking;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.PointerTool;
import org.vesselight.workbench.Property;
import org.vesselight.workbench.VolumeCanvas;

/** The 3D view's keys, and the mouse wherever it does more than move the camera. */
final class VolumeInput {
    private static final double KEY_TURN_SHARE = 10.0 / 180;
    private static final double KEY_ZOOM = 1.25;

    /** Where along a dragged ruler to look for the thing that it measures, middle first. */
    private static final double[] DEPTH_PROBES = {0.5, 0.35, 0.65, 0.2, 0.8, 0, 1};

    private final VolumeCanvas canvas;
    private final ViewerState state;
    private final CaseModel model;
    private final Property<Optional<Point>> pointer;

    VolumeInput(VolumeCanvas canvas, ViewerState state, Property<Optional<Point>> pointer) {
        this.canvas = canvas;
        this.state = state;
        this.pointer = pointer;
        model = state.model();
    }

    void attach() {
        canvas.claimMouse(event -> event.type == SWT.MouseDown ? ownDrag(event).isPresent() : pushes(event));
        Gesture.track(
                canvas,
                press -> ownDrag(press)
                        .orElse(
                                Gesture.isPlainLeft(press)
                                        ? Gesture.clicking(at -> click(at, press.count))
                                        : Gesture.NONE));
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            if (pushes(event)) {
                state.push(Integer.signum(event.count));
            }
        });
        canvas.addListener(SWT.KeyDown, event -> model.volume().ifPresent(volume -> key(event, volume.grid())));
        canvas.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
        pointer.onChange(canvas, this::showCursor);
        model.tool().onChange(canvas, this::showCursor);
    }

    private boolean pushes(Event wheel) {
        return (wheel.stateMask & SWT.MOD1) != 0
                && (state.showsSlab() || model.clipping().get().plane().isPresent());
    }

    private Viewport viewport() {
        return Viewport.of(model.camera().get(), canvas);
    }

    private Optional<ClipHandles.Handle> handleAt(Point at) {
        return model.volume()
                .flatMap(volume -> new ClipHandles(
                                volume.grid(),
                                model.clipping().get(),
                                viewport(),
                                state.cropHandles().get())
                        .at(at));
    }

    private void showCursor() {
        boolean onHandle = pointer.get().flatMap(this::handleAt).isPresent();
        int cursor = model.tool().get().isPresent() ? SWT.CURSOR_CROSS : onHandle ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW;
        canvas.setCursor(canvas.getDisplay().getSystemCursor(cursor));
    }

    private Optional<Gesture> ownDrag(Event press) {
        if (!Gesture.isPlainLeft(press)) {
            return Optional.empty();
        }
        return RulerTool.inUse(model)
                .map(ruler -> new Gesture(at -> click(at, 1), move -> measure(ruler, move)))
                .or(() -> handleAt(new Point(press.x, press.y))
                        .map(handle -> Gesture.dragging(move -> model.clipping()
                                .set(handle.pull().by(move.to().x - move.from().x, move.to().y - move.from().y)))));
    }

    private void click(Point at, int count) {
        Optional<PointerTool> tool = model.tool().get();
        pick(
                List.of(at),
                found -> found.ifPresent(lps -> {
                    if (tool.isEmpty()) {
                        model.crosshair().set(lps);
                        if (count == 2) {
                            model.camera().update(camera -> camera.withTarget(lps));
                        }
                    } else if (count == 1 && tool.equals(model.tool().get())) {
                        tool.get().clicked(lps);
                    }
                }));
    }

    /** A dragged ruler faces the viewer, and settles at the depth of what it crosses. */
    private void measure(RulerTool ruler, Gesture.Move move) {
        if (!RulerTool.inUse(model).equals(Optional.of(ruler))) {
            return;
        }
        Viewport viewport = viewport();
        Point from = move.from();
        Point to = move.to();
        Vec3 forward = viewport.camera().forward();
        ruler.dragged(viewport.at(from), viewport.at(to), forward, false);
        if (move.finished()) {
            List<Point> probes = Arrays.stream(DEPTH_PROBES)
                    .mapToObj(share -> new Point(
                            from.x + (int) (share * (to.x - from.x)), from.y + (int) (share * (to.y - from.y))))
                    .toList();
            pick(probes, found -> {
                Vec3 depth = found.orElse(viewport.camera().target());
                ruler.dragged(viewport.at(from, depth), viewport.at(to, depth), forward, true);
            });
        }
    }

    /** Finds what shows at the first of these places that shows anything. The answer is dropped if the case changes. */
    private void pick(List<Point> places, Consumer<Optional<Vec3>> done) {
        Viewport viewport = viewport();
        model.scene()
                .ifPresent(scene -> LatestJob.quiet("Picking")
                        .submit(
                                progress -> places.stream()
                                        .flatMap(at -> Picking.pick(
                                                scene, at.x + 0.5, at.y + 0.5, viewport.width(), viewport.height())
                                                .stream())
                                        .findFirst(),
                                found -> {
                                    if (model.volume().equals(Optional.of(scene.volume()))) {
                                        done.accept(found);
                                    }
                                }));
    }

    private void key(Event event, Grid grid) {
        Viewport viewport = viewport();
        CameraMoves moves = viewport.moves();
        double turn = KEY_TURN_SHARE * Math.min(viewport.width(), viewport.height());
        if ("+=-".indexOf(event.character) >= 0) {
            double factor = event.character == '-' ? 1 / KEY_ZOOM : KEY_ZOOM;
            model.camera().set(moves.zoomed(factor, viewport.width() / 2.0, viewport.height() / 2.0, grid));
        }
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> model.camera().set(moves.rotated(-turn, 0));
            case SWT.ARROW_RIGHT -> model.camera().set(moves.rotated(turn, 0));
            case SWT.ARROW_UP -> model.camera().set(moves.rotated(0, -turn));
            case SWT.ARROW_DOWN -> model.camera().set(moves.rotated(0, turn));
            case SWT.PAGE_UP -> state.push(1);
            case SWT.PAGE_DOWN -> state.push(-1);
            case SWT.DEL, SWT.BS -> RulerTool.removeOne(model, model.rulers().get(), viewport, pointer.get());
            default -> ViewerAction.runKey(state, event);
        }
    }
}
