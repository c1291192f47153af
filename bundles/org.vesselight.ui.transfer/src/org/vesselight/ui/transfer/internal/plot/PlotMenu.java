package org.vesselight.ui.transfer.internal.plot;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.vesselight.transfer.OpacityPoint;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.workbench.CaseModel;

/** The plot's context menu, made for what is under the pointer. */
final class PlotMenu {
    private final PlotCanvas canvas;
    private final CaseModel model;
    private final PlotState state;
    private final FunctionEditor editor;
    private final Menu menu;

    PlotMenu(PlotCanvas canvas, CaseModel model, PlotState state, FunctionEditor editor) {
        this.canvas = canvas;
        this.model = model;
        this.state = state;
        this.editor = editor;
        menu = new Menu(canvas);
        canvas.setMenu(menu);
        canvas.addListener(
                SWT.MenuDetect, event -> fill(canvas.toControl(event.x, event.y), event.detail == SWT.MENU_MOUSE));
    }

    private void fill(Point at, boolean byMouse) {
        List.of(menu.getItems()).forEach(MenuItem::dispose);
        PlotLayout layout = canvas.places();
        if (byMouse) {
            Handle handle = layout.handleAt(at.x, at.y);
            editor.selection().set(handle.isPoint() ? handle : Handle.NONE);
        }
        if (editor.selection().get().isPoint()) {
            if (editor.selectedColour().isPresent()) {
                add("Change &Colour…\tEnter", () -> editor.chooseColour(canvas.getShell()));
            }
            add("&Delete Point\tDel", editor::deleteSelected).setEnabled(editor.canDelete());
        } else {
            OpacityPoint point =
                    byMouse ? layout.pointAt(at.x, at.y) : layout.pointAt(layout.size().x / 2, layout.y(0.5));
            add("Add &Opacity Point", () -> editor.add(new Object(), point));
            add("Add &Colour…", () -> {
                editor.addColour(new Object(), point.value());
                editor.chooseColour(canvas.getShell());
            });
        }
        new MenuItem(menu, SWT.SEPARATOR);
        model.estimate()
                .get()
                .ifPresent(estimate ->
                        add("&Move onto the Estimated Breakpoints", () -> editor.setRamp(estimate.breakpoints())));
        if (!editor.function().gradientOpacity().isEmpty()) {
            add(
                    "Remove &Gradient Opacity",
                    () -> editor.apply(new TransferFunction(
                            editor.function().opacity(), editor.function().colours(), List.of())));
        }
        new MenuItem(menu, SWT.SEPARATOR);
        add("Zoom to the &Ramp", state::zoomToRamp);
        add("Zoom to the &Histogram\tHome", state::zoomToData);
        add("Show &Every Voxel and Point", state::zoomToAll);
    }

    private MenuItem add(String text, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(text);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }
}
