package org.vesselight.ui.transfer.internal.plot;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.vesselight.transfer.OpacityPoint;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.ui.transfer.internal.plot.Handle.Kind;

/** What the mouse does in the plot. */
final class PlotMouse {
    /** A press that strays less than this is a click, and moves nothing. */
    private static final int SLACK = 3;

    private static final double ZOOM_PER_LINE = 1.08;

    /** One press of a button. Every move is measured from its start, so rounding never adds up. */
    private static final class Drag {
        final Point from;
        final TransferFunction before;
        PlotLayout start;
        TransferFunction latest;
        Handle handle = Handle.NONE;
        boolean moving;

        Drag(Point from, PlotLayout start) {
            this.from = from;
            this.start = start;
            before = start.function();
            latest = before;
        }
    }

    private final PlotCanvas canvas;
    private final PlotState state;
    private final FunctionEditor editor;
    private Optional<Point> pointer = Optional.empty();
    private @Nullable Drag drag;

    PlotMouse(PlotCanvas canvas, PlotState state, FunctionEditor editor) {
        this.canvas = canvas;
        this.state = state;
        this.editor = editor;
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseEnter, this::move);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, event -> {
            drag = null;
            canvas.redraw();
        });
        // A dialog or menu that takes the focus also takes the release of the button.
        canvas.addListener(SWT.FocusOut, event -> drag = null);
        canvas.addListener(SWT.MenuDetect, event -> drag = null);
        canvas.addListener(SWT.MouseDoubleClick, this::doubleClick);
        canvas.addListener(SWT.MouseExit, event -> {
            pointer = Optional.empty();
            canvas.redraw();
        });
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            if (drag == null) {
                state.zoom(canvas.places().value(event.x), Math.pow(ZOOM_PER_LINE, event.count));
            }
            event.doit = false;
        });
    }

    Optional<Point> pointer() {
        return pointer;
    }

    /** What is being dragged, or else pointed at. */
    Handle hover() {
        Drag current = liveDrag();
        return current != null
                ? current.handle
                : pointer.map(at -> canvas.places().handleAt(at.x, at.y)).orElse(Handle.NONE);
    }

    /** Puts back what the drag under way has changed. */
    void cancel() {
        Drag current = liveDrag();
        if (current != null) {
            editor.apply(current, current.before);
        }
        drag = null;
        editor.selection().set(Handle.NONE);
    }

    /** An undo or a new estimate in the middle of a drag ends it. */
    private @Nullable Drag liveDrag() {
        Drag current = drag;
        return current != null && current.latest.equals(editor.function()) ? current : null;
    }

    private void press(Event event) {
        canvas.forceFocus();
        if (event.button > 2) {
            return;
        }
        PlotLayout layout = canvas.places();
        Drag started = new Drag(new Point(event.x, event.y), layout);
        if (event.button == 1) {
            Handle handle = layout.handleAt(event.x, event.y);
            double value = layout.axis().rounded(layout.value(event.x));
            switch (handle.kind()) {
                case OPACITY_LINE ->
                    editor.add(
                            started, new OpacityPoint(value, layout.function().opacityAt(value)));
                case COLOUR_BAR -> editor.addColour(started, value);
                case PEAK -> editor.selection().set(Handle.NONE);
                default -> editor.selection().set(handle);
            }
            started.handle = editor.selection().get();
            started.start = canvas.places();
            started.latest = editor.function();
        }
        drag = started;
    }

    private void move(Event event) {
        pointer = Optional.of(new Point(event.x, event.y));
        Drag current = liveDrag();
        if (current != null) {
            current.moving |= Math.hypot(event.x - current.from.x, event.y - current.from.y) >= SLACK;
            if (current.moving) {
                dragTo(current, event);
            }
        } else {
            drag = null;
        }
        canvas.setCursor(canvas.getDisplay().getSystemCursor(cursor(hover().kind())));
        canvas.redraw();
    }

    private void dragTo(Drag current, Event event) {
        PlotLayout start = current.start;
        if (current.handle.equals(Handle.NONE)) {
            state.show(start.axis().panned(start.value(current.from.x) - start.value(event.x)));
            return;
        }
        // A point that left the plot could not be picked up again.
        int x = current.handle.isPoint()
                ? Math.max(start.area().x + SLACK, Math.min(start.area().x + start.area().width - SLACK, event.x))
                : event.x;
        boolean straight = (event.stateMask & SWT.SHIFT) != 0 && current.handle.kind() == Kind.OPACITY_POINT;
        boolean sideways = Math.abs(x - current.from.x) >= Math.abs(event.y - current.from.y);
        double byValue = straight && !sideways ? 0 : start.value(x) - start.value(current.from.x);
        double byOpacity = straight && sideways ? 0 : start.opacity(event.y) - start.opacity(current.from.y);
        current.latest = Moves.moved(start.function(), current.handle, start.axis(), byValue, byOpacity);
        editor.apply(current, current.latest);
    }

    private void doubleClick(Event event) {
        if (event.button != 1) {
            return;
        }
        drag = null;
        PlotLayout layout = canvas.places();
        Kind kind = layout.handleAt(event.x, event.y).kind();
        if (kind == Kind.COLOUR_POINT) {
            editor.chooseColour(canvas.getShell());
        } else if (kind != Kind.OPACITY_POINT && layout.area().contains(event.x, event.y)) {
            editor.add(new Object(), layout.pointAt(event.x, event.y));
        }
    }

    private static int cursor(Kind kind) {
        return switch (kind) {
            case OPACITY_POINT, COLOUR_POINT, RAMP -> SWT.CURSOR_HAND;
            case LOW_BREAKPOINT, HIGH_BREAKPOINT -> SWT.CURSOR_SIZEWE;
            case OPACITY_LINE, COLOUR_BAR -> SWT.CURSOR_CROSS;
            case PEAK, BACKGROUND -> SWT.CURSOR_ARROW;
        };
    }
}
