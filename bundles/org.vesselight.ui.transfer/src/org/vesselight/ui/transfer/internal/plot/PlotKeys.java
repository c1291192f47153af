package org.vesselight.ui.transfer.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.vesselight.ui.transfer.internal.plot.Handle.Kind;

/** What the keys do in the plot. A key that is held down makes one step of the history. */
final class PlotKeys {
    private static final double ZOOM = 1.5;
    private static final double NUDGE_OF_WIDTH = 0.002;
    private static final double NUDGE_OF_OPACITY = 0.01;

    private final PlotCanvas canvas;
    private final PlotState state;
    private final FunctionEditor editor;
    private final PlotMouse mouse;
    private Object gesture = new Object();

    PlotKeys(PlotCanvas canvas, PlotState state, FunctionEditor editor, PlotMouse mouse) {
        this.canvas = canvas;
        this.state = state;
        this.editor = editor;
        this.mouse = mouse;
        canvas.addListener(SWT.KeyDown, this::press);
        canvas.addListener(SWT.KeyUp, event -> gesture = new Object());
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    private void press(Event event) {
        int step = (event.stateMask & SWT.SHIFT) != 0 ? 10 : 1;
        double middle = state.axis().get().valueAt(0.5);
        switch (event.character == 0 ? event.keyCode : event.character) {
            case SWT.ARROW_LEFT -> nudge(-step, 0);
            case SWT.ARROW_RIGHT -> nudge(step, 0);
            case SWT.ARROW_UP -> nudge(0, step);
            case SWT.ARROW_DOWN -> nudge(0, -step);
            case SWT.PAGE_UP -> select(-1);
            case SWT.PAGE_DOWN -> select(1);
            case SWT.DEL, SWT.BS -> editor.deleteSelected();
            case SWT.CR -> editor.chooseColour(canvas.getShell());
            case SWT.ESC -> mouse.cancel();
            case SWT.HOME -> state.zoomToData();
            case '+', '=' -> state.zoom(middle, ZOOM);
            case '-' -> state.zoom(middle, 1 / ZOOM);
            default -> {
                return;
            }
        }
        event.doit = false;
    }

    /** With nothing selected, the whole function moves. */
    private void nudge(int right, int up) {
        Axis axis = state.axis().get();
        Handle selected = editor.selection().get();
        Handle handle = selected.equals(Handle.NONE) ? Handle.of(Kind.RAMP) : selected;
        editor.apply(
                gesture,
                Moves.moved(
                        editor.function(), handle, axis, right * NUDGE_OF_WIDTH * axis.span(), up * NUDGE_OF_OPACITY));
    }

    private void select(int direction) {
        List<Handle> all = new ArrayList<>(
                List.of(Handle.of(Kind.LOW_BREAKPOINT), Handle.of(Kind.RAMP), Handle.of(Kind.HIGH_BREAKPOINT)));
        IntStream.range(0, editor.function().opacity().size()).forEach(i -> all.add(new Handle(Kind.OPACITY_POINT, i)));
        IntStream.range(0, editor.function().colours().size()).forEach(i -> all.add(new Handle(Kind.COLOUR_POINT, i)));
        int at = all.indexOf(editor.selection().get());
        editor.selection().set(all.get(Math.floorMod(Math.max(-1, at + direction), all.size())));
    }
}
