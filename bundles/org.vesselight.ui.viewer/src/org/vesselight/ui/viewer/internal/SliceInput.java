package org.vesselight.ui.viewer.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.vesselight.render.Ruler;
import org.vesselight.render.SlicePlane;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.PointerTool;

/** The mouse and keys of one slice pane. */
record SliceInput(SlicePane pane, ViewerState state, SliceWindow window, Runnable reset) {
    private static final double ZOOM_STEP = 1.2;
    private static final double ZOOM_PER_POINT = 1.008;
    private static final int PAGE_SLICES = 10;

    void attach() {
        CaseModel model = state.model();
        Gesture.track(
                pane,
                press -> model.volume()
                        .map(volume -> gesture(press, volume.grid()))
                        .orElse(Gesture.NONE));
        pane.addListener(
                SWT.MouseVerticalWheel, event -> model.volume().ifPresent(volume -> wheel(event, volume.grid())));
        pane.addListener(SWT.KeyDown, event -> model.volume().ifPresent(volume -> key(event, volume.grid())));
        pane.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
        Runnable showCursor = () -> pane.setCursor(
                model.tool().get().isPresent() ? pane.getDisplay().getSystemCursor(SWT.CURSOR_CROSS) : null);
        model.tool().onChange(pane, showCursor);
        showCursor.run();
    }

    private Gesture gesture(Event press, Grid grid) {
        if (press.button == 2 || (press.stateMask & SWT.SHIFT) != 0) {
            return Gesture.dragging(
                    move -> pane.look(grid, pane.viewport(grid).moves().panned(move.dx(), move.dy())));
        }
        if ((press.stateMask & SWT.MOD1) != 0) {
            return Gesture.dragging(move -> zoom(grid, Math.pow(ZOOM_PER_POINT, -move.dy()), move.from()));
        }
        if (press.button != 1) {
            return Gesture.dragging(move -> window.drag(move.dx(), move.dy()));
        }
        Viewport viewport = pane.viewport(grid);
        Point at = new Point(press.x, press.y);
        CaseModel model = state.model();
        return model.tool()
                .get()
                .map(tool -> using(tool, viewport))
                .or(() -> RulerTool.grabEnd(model, shownRulers(grid), viewport, at))
                .orElseGet(() -> {
                    // The second press of a double click would only repeat the first.
                    if (press.count < 2) {
                        pointAt(grid, viewport, at);
                        return Gesture.dragging(move -> pointAt(grid, viewport, move.to()));
                    }
                    return Gesture.NONE;
                });
    }

    private Gesture using(PointerTool tool, Viewport viewport) {
        return new Gesture(at -> tool.clicked(viewport.at(at)), move -> {
            // Escape may have put the tool away in the middle of the drag.
            if (state.model().tool().get().equals(Optional.of(tool))) {
                tool.dragged(
                        viewport.at(move.from()),
                        viewport.at(move.to()),
                        pane.plane().normal(),
                        move.finished());
            }
        });
    }

    /** Keeps to the pane and to the volume's extent, so that no other slice goes blank. */
    private void pointAt(Grid grid, Viewport viewport, Point pointer) {
        Vec3 lps = viewport.at(new Point(
                Math.max(0, Math.min(viewport.width() - 1, pointer.x)),
                Math.max(0, Math.min(viewport.height() - 1, pointer.y))));
        for (SlicePlane plane : SlicePlane.values()) {
            lps = Positions.slid(grid, lps, plane.normal(), 0);
        }
        state.pointAt(lps);
    }

    private List<Ruler> shownRulers(Grid grid) {
        return Marks.of(state.model())
                .inSlice(pane.plane(), grid, state.model().crosshair().get())
                .rulers();
    }

    private void wheel(Event event, Grid grid) {
        if ((event.stateMask & SWT.MOD1) != 0) {
            zoom(grid, Math.pow(ZOOM_STEP, Integer.signum(event.count)), new Point(event.x, event.y));
        } else if (event.count != 0) {
            scroll(grid, Integer.signum(event.count));
        }
    }

    private void key(Event event, Grid grid) {
        Viewport viewport = pane.viewport(grid);
        if ("+=-".indexOf(event.character) >= 0) {
            Vec3 about = viewport.place(state.model().crosshair().get());
            zoom(grid, event.character == '-' ? 1 / ZOOM_STEP : ZOOM_STEP, new Point((int) about.x(), (int) about.y()));
        }
        switch (event.keyCode) {
            case SWT.ARROW_UP -> scroll(grid, 1);
            case SWT.ARROW_DOWN -> scroll(grid, -1);
            case SWT.PAGE_UP -> scroll(grid, PAGE_SLICES);
            case SWT.PAGE_DOWN -> scroll(grid, -PAGE_SLICES);
            case SWT.HOME -> reset.run();
            case SWT.DEL, SWT.BS ->
                RulerTool.removeOne(
                        state.model(),
                        shownRulers(grid),
                        viewport,
                        pane.pointer().get());
            default -> ViewerAction.runKey(state, event);
        }
    }

    private void scroll(Grid grid, int slices) {
        state.pointAt(pane.plane().stepped(grid, state.model().crosshair().get(), slices));
    }

    private void zoom(Grid grid, double factor, Point about) {
        pane.look(grid, pane.viewport(grid).moves().zoomed(factor, about.x, about.y, grid));
    }
}
