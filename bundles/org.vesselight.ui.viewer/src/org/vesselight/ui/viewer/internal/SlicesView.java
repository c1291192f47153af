package org.vesselight.ui.viewer.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.vesselight.render.SlicePlane;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.ModelView;

/** The axial, coronal and sagittal slices through the crosshair. */
public final class SlicesView extends ModelView {
    @Override
    protected void createContent(Composite parent, CaseModel model) {
        ViewerState state = service(ViewerState.class);
        Composite root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        SliceWindow window = new SliceWindow(root, model);
        Composite area = new Composite(root, SWT.NONE);
        SliceLayout layout = new SliceLayout();
        area.setLayout(layout);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);

        List<SlicePane> panes = Arrays.stream(SlicePlane.values())
                .map(plane -> new SlicePane(area, plane, state, window))
                .toList();
        Runnable reset = () -> {
            panes.forEach(SlicePane::showWhole);
            model.greyWindow().set(Optional.empty());
        };
        for (SlicePane pane : panes) {
            new SliceInput(pane, state, window, reset).attach();
            ControlsHelp.onKey(pane, () -> ControlsHelp.showForSlices(root));
            pane.addListener(SWT.MouseDoubleClick, event -> {
                if (Gesture.isPlainLeft(event) && model.tool().get().isEmpty()) {
                    layout.toggleAlone(pane);
                }
            });
        }
        new SliceFooter(root, model, window, panes);
        state.endToolOnEscape(root);

        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        Actions.add(tools, root, state, ViewerAction.OVERLAY, ViewerAction.RULER);
        tools.add(Actions.of("Reset Zoom and Window (Home)", "reset", reset));
        tools.add(Actions.of("Slice Controls (F1)", "help", () -> ControlsHelp.showForSlices(root)));
    }
}
