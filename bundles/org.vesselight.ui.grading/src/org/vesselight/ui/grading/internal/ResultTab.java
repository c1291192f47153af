package org.vesselight.ui.grading.internal;

import java.util.Optional;
import java.util.function.IntFunction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.vesselight.grading.report.Plot;
import org.vesselight.grading.report.ResultTable;
import org.vesselight.workbench.Styles;

/** One table of results with its explanation, and perhaps a plot. */
final class ResultTab {
    private static final int COLUMN_PADDING = 14;

    private final ScrolledComposite scroller;
    private final Composite page;
    private final Label explanation;
    private final PlotCanvas plot;
    private final Label finding;
    private final Table table;

    ResultTab(CTabFolder tabs, String name) {
        scroller = new ScrolledComposite(tabs, SWT.V_SCROLL);
        page = Forms.page(scroller);
        scroller.setContent(page);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.getVerticalBar().setIncrement(20);
        scroller.addListener(SWT.Resize, event -> fit());
        explanation = Forms.paragraph(page, Styles.FAINT, "");
        plot = new PlotCanvas(page);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(plot);
        finding = Forms.paragraph(page, Styles.PLAIN, "");
        table = new Table(page, SWT.FULL_SELECTION | SWT.BORDER);
        table.setHeaderVisible(true);
        table.setData("name", name);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(table);
        CTabItem item = new CTabItem(tabs, SWT.NONE);
        item.setText(name);
        item.setControl(scroller);
    }

    void putTableFirst() {
        table.moveBelow(explanation);
        finding.moveBelow(table);
    }

    /** @param drawing makes the plot for a width */
    void show(ResultTable result, String sentence, Optional<IntFunction<Plot>> drawing) {
        Forms.say(explanation, result.explanation());
        Forms.say(finding, sentence);
        drawing.ifPresent(plot::setDrawing);
        Forms.show(plot, drawing.isPresent());
        Forms.show(table, !result.rows().isEmpty());
        table.removeAll();
        while (table.getColumnCount() < result.header().size()) {
            int at = table.getColumnCount();
            new TableColumn(table, at < result.textColumns() ? SWT.LEFT : SWT.RIGHT)
                    .setText(result.header().get(at));
        }
        result.rows()
                .forEach(row -> Forms.row(
                        table,
                        row,
                        row.stream().map(cell -> cell.replace('\n', ' ')).toArray(String[]::new)));
        // GTK stretches the last column, which would carry its figures away from the rest.
        if (table.getColumnCount() == result.header().size()
                && result.textColumns() < result.header().size()) {
            new TableColumn(table, SWT.LEFT);
        }
        for (TableColumn column : table.getColumns()) {
            column.pack();
            column.setWidth(column.getText().isEmpty() ? 1 : column.getWidth() + COLUMN_PADDING);
        }
        // With a plot the page scrolls as a whole; alone, the table does.
        GridData place = (GridData) table.getLayoutData();
        place.grabExcessVerticalSpace = drawing.isEmpty();
        place.heightHint =
                drawing.isPresent() ? table.getItemHeight() * (result.rows().size() + 1) + 10 : 100;
        fit();
    }

    private void fit() {
        page.layout(true);
        scroller.setMinHeight(page.computeSize(Math.max(100, scroller.getClientArea().width), SWT.DEFAULT).y);
    }
}
