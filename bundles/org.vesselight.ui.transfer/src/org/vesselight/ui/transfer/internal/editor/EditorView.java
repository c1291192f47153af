package org.vesselight.ui.transfer.internal.editor;

import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.vesselight.ui.transfer.internal.history.PresetHistory;
import org.vesselight.ui.transfer.internal.plot.FunctionEditor;
import org.vesselight.ui.transfer.internal.plot.PlotCanvas;
import org.vesselight.ui.transfer.internal.plot.PlotState;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Icons;
import org.vesselight.workbench.ModelView;
import org.vesselight.workbench.Property;

/** The histogram and transfer function editor. */
public final class EditorView extends ModelView {
    @Override
    protected void createContent(Composite parent, CaseModel model) {
        Composite root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(root);
        PlotState state = new PlotState(root, model);
        FunctionEditor editor = new FunctionEditor(root, model, service(PresetHistory.class), state);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(new PlotCanvas(root, model, state, editor));

        Consumer<String> complaint = message -> getViewSite()
                .getActionBars()
                .getStatusLineManager()
                .setErrorMessage(message.isEmpty() ? null : message);
        model.preset().onChange(root, () -> complaint.accept(""));
        ScrolledComposite scroller = new ScrolledComposite(root, SWT.V_SCROLL);
        Composite grid = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(8, 4)
                .spacing(6, 3)
                .applyTo(grid);
        new EditorFields(grid, model, state, editor, complaint);
        new AlphaSlider(grid, model, state, complaint);
        scroller.setContent(grid);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> scroller.setMinHeight(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).y));
        GridDataFactory.fillDefaults().grab(false, true).applyTo(scroller);

        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(toggle("Log", "Logarithmic voxel counts, so that the few vessel voxels show", state.logarithmic()));
        tools.add(toggle("Classes", "Show the fitted classes on the histogram", state.classesShown()));
        tools.add(zoom("Zoom to the ramp", "zoom-in", state::zoomToRamp));
        tools.add(zoom("Zoom to the histogram (Home)", "zoom-out", state::zoomToData));
    }

    /** A real check box is too tall for the row of tabs, and would push the tools onto a row of their own. */
    private static IContributionItem toggle(String text, String help, Property<Boolean> property) {
        Action action = new Action(text, IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                property.set(isChecked());
                setImageDescriptor(Icons.descriptor(EditorView.class, isChecked() ? "on" : "off"));
            }
        };
        action.setToolTipText(help);
        action.setChecked(property.get());
        action.run();
        ActionContributionItem item = new ActionContributionItem(action);
        item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
        return item;
    }

    private static Action zoom(String help, String icon, Runnable work) {
        return new Action(help, Icons.descriptor(EditorView.class, icon)) {
            @Override
            public void run() {
                work.run();
            }
        };
    }
}
