package org.vesselight.ui.grading.internal;

import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.vesselight.volume.BadInputException;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.Styles;

/** The widgets that this bundle's forms are made of, each placed in its parent's grid. */
final class Forms {
    private Forms() {}

    /** A full-width composite with no margin. */
    static Composite grid(Composite parent, int columns) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 6).applyTo(grid);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
        return grid;
    }

    /** A composite with a margin, for a parent that lays it out by itself. */
    static Composite page(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(12, 10).spacing(8, 8).applyTo(page);
        return page;
    }

    /** Text that wraps to its parent's width. */
    static Label paragraph(Composite parent, Styles style, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(Dialogs.literal(text));
        style.applyTo(label);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
        return label;
    }

    /** Changes a paragraph, which takes no room while it is empty. */
    static void say(Label paragraph, String text) {
        paragraph.setText(Dialogs.literal(text));
        show(paragraph, !text.isEmpty());
    }

    static void show(Control control, boolean visible) {
        control.setVisible(visible);
        ((GridData) control.getLayoutData()).exclude = !visible;
        control.requestLayout();
    }

    static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text);
        return label;
    }

    static Button button(Composite parent, String text, String tip, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.setToolTipText(Dialogs.literal(tip));
        button.addListener(SWT.Selection, event -> action.run());
        GridDataFactory.swtDefaults().applyTo(button);
        return button;
    }

    static Text text(Composite parent, String name, int style) {
        Text text = new Text(parent, style | SWT.BORDER);
        text.setData("name", name);
        boolean lines = (style & SWT.MULTI) != 0;
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, lines ? SWT.FILL : SWT.CENTER)
                .grab(true, lines)
                .hint(100, lines ? 50 : SWT.DEFAULT)
                .applyTo(text);
        return text;
    }

    static Spinner spinner(Composite parent, String name, int min, int value, int max) {
        Spinner spinner = new Spinner(parent, SWT.BORDER);
        spinner.setData("name", name);
        spinner.setValues(value, min, max, 0, 1, 10);
        return spinner;
    }

    /** A table that fills its place, with columns that share its width by weight. */
    static Table table(Composite parent, String name, int style, List<String> headings, int... weights) {
        Composite holder = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 80).applyTo(holder);
        TableColumnLayout layout = new TableColumnLayout();
        holder.setLayout(layout);
        Table table = new Table(holder, style | SWT.FULL_SELECTION | SWT.BORDER);
        table.setData("name", name);
        table.setHeaderVisible(true);
        for (int at = 0; at < weights.length; at++) {
            TableColumn column = new TableColumn(table, SWT.LEFT);
            column.setText(headings.get(at));
            layout.setColumnData(column, new ColumnWeightData(weights[at], 40));
        }
        return table;
    }

    static TableItem row(Table table, Object data, String... cells) {
        TableItem item = new TableItem(table, SWT.NONE);
        item.setData(data);
        item.setText(cells);
        return item;
    }

    /** A message as JFace takes it. */
    static @Nullable String message(Optional<String> text) {
        return text.isPresent() ? Dialogs.literal(text.get()) : null;
    }

    /** The lines that hold something. */
    static List<String> lines(Text text) {
        return text.getText()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** The message with which a check refuses its input, if it does. */
    static Optional<String> problemOf(Runnable check) {
        try {
            check.run();
            return Optional.empty();
        } catch (BadInputException | InvalidPathException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }
}
