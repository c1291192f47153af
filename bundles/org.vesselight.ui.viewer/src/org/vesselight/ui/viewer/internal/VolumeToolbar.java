package org.vesselight.ui.viewer.internal;

import java.util.Arrays;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.vesselight.transfer.RenderMode;
import org.vesselight.workbench.CaseModel;

/** The row above the 3D picture: mode, slab thickness, standard views, look and clipping. */
final class VolumeToolbar {
    private static final double TENTHS = 10;
    private static final int THICKEST_TENTHS = 9999;

    private final ViewerState state;
    private final Combo mode;
    private final Composite slabRow;
    private final Spinner slab;

    VolumeToolbar(Composite parent, ViewerState state) {
        this.state = state;
        Composite row = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults()
                .margins(4, 2)
                .spacing(6)
                .center(true)
                .wrap(true)
                .applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);

        mode = new Combo(row, SWT.READ_ONLY);
        mode.setData("name", "render-mode");
        mode.setToolTipText("How the samples along a ray become a pixel");
        Arrays.stream(RenderMode.values()).forEach(each -> mode.add(each.label()));
        mode.addListener(SWT.Selection, event -> state.setMode(RenderMode.values()[mode.getSelectionIndex()]));

        addTools(
                row,
                ViewerAction.ANTERIOR,
                ViewerAction.POSTERIOR,
                ViewerAction.LEFT,
                ViewerAction.RIGHT,
                ViewerAction.SUPERIOR,
                ViewerAction.INFERIOR,
                ViewerAction.RESET);
        addTools(row, ViewerAction.SHADING, ViewerAction.PERSPECTIVE);
        addTools(row, ViewerAction.CROP, ViewerAction.CLIP, ViewerAction.UNCLIP);

        slabRow = new Composite(row, SWT.NONE);
        slabRow.setLayoutData(new RowData());
        RowLayoutFactory.fillDefaults().spacing(4).center(true).wrap(false).applyTo(slabRow);
        slab = new Spinner(slabRow, SWT.BORDER);
        slab.setData("name", "slab-thickness");
        slab.setToolTipText("Slab thickness in millimetres");
        slab.setValues(1, 1, THICKEST_TENTHS, 1, 10, 100);
        slab.addListener(
                SWT.Selection,
                event -> state.model()
                        .clipping()
                        .update(clipping -> clipping.withSlabMm(Math.max(1, slab.getSelection()) / TENTHS)));
        new Label(slabRow, SWT.NONE).setText("mm");

        state.onChange(row, this::refresh);
        refresh();
    }

    private void addTools(Composite row, ViewerAction... kinds) {
        ToolBarManager bar = new ToolBarManager(SWT.FLAT);
        Actions.add(bar, row, state, kinds);
        bar.createControl(row);
        row.addDisposeListener(event -> bar.dispose());
    }

    private void refresh() {
        CaseModel model = state.model();
        mode.setEnabled(model.volume().isPresent());
        int chosen = model.preset().get().mode().ordinal();
        if (mode.getSelectionIndex() != chosen) {
            mode.select(chosen);
        }
        int tenths = (int) Math.round(model.clipping().get().slabMm() * TENTHS);
        if (slab.getSelection() != tenths) {
            slab.setSelection(tenths);
        }
        if (slabRow.getVisible() != state.showsSlab()) {
            slabRow.setVisible(state.showsSlab());
            ((RowData) slabRow.getLayoutData()).exclude = !state.showsSlab();
            slabRow.requestLayout();
        }
    }
}
