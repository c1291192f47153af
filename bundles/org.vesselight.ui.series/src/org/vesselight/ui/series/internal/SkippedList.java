package org.vesselight.ui.series.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.SkippedFile;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.Styles;

/** The count of the files that are in no series, which unfolds into their names and reasons. */
final class SkippedList {
    private static final int TABLE_HEIGHT = 150;

    private final Composite section;
    private final Label summary;
    private final Table table;
    private Catalog catalog = new Catalog(Path.of(""), List.of(), List.of());

    SkippedList(Composite parent) {
        section = Widgets.row(parent, 2);
        summary = Widgets.paragraph(section, "", Styles.WARNING);
        Button toggle = Widgets.button(section, "Show Files", "List the skipped files, each with its reason", () -> {});
        Composite holder = new Composite(section, SWT.NONE);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(100, TABLE_HEIGHT)
                .applyTo(holder);
        TableColumnLayout columns = new TableColumnLayout();
        holder.setLayout(columns);
        table = new Table(holder, SWT.VIRTUAL | SWT.FULL_SELECTION);
        table.setData("name", "skipped");
        table.setHeaderVisible(true);
        addColumn(columns, "File", 1);
        addColumn(columns, "Reason", 2);
        table.addListener(SWT.MouseMove, event -> {
            TableItem item = table.getItem(new Point(event.x, event.y));
            table.setToolTipText(item == null ? "" : Dialogs.literal(item.getText(0) + "\n" + item.getText(1)));
        });
        table.addListener(SWT.SetData, event -> {
            SkippedFile skipped = catalog.skipped().get(event.index);
            ((TableItem) event.item).setText(new String[] {shortName(skipped.file()), skipped.reason()});
        });
        toggle.addListener(SWT.Selection, event -> {
            Widgets.show(holder, !holder.getVisible());
            toggle.setText(holder.getVisible() ? "Hide Files" : "Show Files");
        });
        Widgets.show(holder, false);
    }

    void show(Catalog listed) {
        catalog = listed;
        int count = listed.skipped().size();
        summary.setText(count == 1 ? "1 file was skipped." : count + " files were skipped.");
        table.removeAll();
        table.setItemCount(count);
        Widgets.show(section, count > 0);
    }

    private void addColumn(TableColumnLayout columns, String title, int weight) {
        TableColumn column = new TableColumn(table, SWT.LEFT);
        column.setText(title);
        columns.setColumnData(column, new ColumnWeightData(weight));
    }

    private String shortName(Path file) {
        return file.startsWith(catalog.root()) && !file.equals(catalog.root())
                ? catalog.root().relativize(file).toString()
                : Widgets.name(file);
    }
}
