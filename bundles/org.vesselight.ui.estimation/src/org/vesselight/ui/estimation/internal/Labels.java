package org.vesselight.ui.estimation.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.Styles;

/** Labels in a grid. Their text comes from methods, so it is shown as it is. */
final class Labels {
    private Labels() {}

    static Label cell(Composite grid, String text, Styles style, int flags) {
        Label label = new Label(grid, flags);
        label.setText(Dialogs.literal(text));
        style.applyTo(label);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(label);
        return label;
    }

    /** Wraps to the grid's whole width. */
    static Label paragraph(Composite grid, String text, Styles style) {
        Label label = cell(grid, text, style, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(((GridLayout) grid.getLayout()).numColumns, 1)
                .applyTo(label);
        return label;
    }

    static void clear(Composite parent) {
        for (Control child : parent.getChildren()) {
            child.dispose();
        }
    }
}
