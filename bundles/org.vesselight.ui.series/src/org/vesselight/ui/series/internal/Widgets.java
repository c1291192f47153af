package org.vesselight.ui.series.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.handlers.IHandlerService;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Numbers;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.Services;
import org.vesselight.workbench.Styles;

/** The few kinds of control that these views are made of. */
final class Widgets {
    static final String OPEN_FOLDER = "org.vesselight.commands.openFolder";
    static final String OPEN_FILE = "org.vesselight.commands.openFile";
    static final String OPEN_DEMO = "org.vesselight.commands.openDemo";

    private Widgets() {}

    /** A grid with no margins that takes its parent's width. */
    static Composite row(Composite parent, int columns) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 6).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        return row;
    }

    static Label label(Composite parent, String text, Styles style) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(Dialogs.literal(text));
        style.applyTo(label);
        return label;
    }

    /** Takes the width that is left, and wraps in it. */
    static Label paragraph(Composite parent, String text, Styles style) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(Dialogs.literal(text));
        style.applyTo(label);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    static Button button(Composite parent, String text, String toolTip, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.setToolTipText(toolTip);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** A hidden control gives up its place in the grid. */
    static void show(Control control, boolean shown) {
        if (control.getLayoutData() == null) {
            control.setLayoutData(new GridData());
        }
        ((GridData) control.getLayoutData()).exclude = !shown;
        control.setVisible(shown);
        control.requestLayout();
    }

    static void execute(String commandId) {
        try {
            Services.get(IHandlerService.class).executeCommand(commandId, null);
        } catch (CommandException e) {
            Dialogs.error("Opening", Dialogs.describe(e));
        }
    }

    static String size(Grid grid) {
        return grid.nx() + " × " + grid.ny() + " × " + grid.nz();
    }

    static String spacing(Grid grid) {
        return Arrays.stream(grid.spacingMm().toArray())
                .mapToObj(mm -> Numbers.brief(mm < 0.1 ? mm : Math.rint(mm * 100) / 100))
                .collect(Collectors.joining(" × "));
    }

    static String name(Path path) {
        Path name = path.getFileName();
        return (name == null ? path : name).toString();
    }
}
