package org.vesselight.ui.vessels.internal;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.vesselight.vessels.Stenosis;
import org.vesselight.volume.Numbers;

/** The stenoses, worst first. A click flies the views to one. */
final class StenosisTable {
    private final Table table;
    private final VesselSession session;
    private List<Stenosis> shown = List.of();

    StenosisTable(Composite parent, VesselSession session) {
        this.session = session;
        table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        table.setData("name", "stenoses");
        table.setHeaderVisible(true);
        column(
                "Stenosis",
                "The reduction of the smallest diameter against the reference. Uncertain: the lumen is under three voxels wide, or could not be measured close by.");
        column("Least", "The smallest diameter at the throat");
        column("Reference", "The healthy diameter; a star marks one that you set");
        column("Length", "Where the narrowing has at least half its depth");
        column("Vessel", "Its number in the list beside the plot");
        table.addListener(SWT.Selection, event -> fly());
        table.addListener(SWT.DefaultSelection, event -> fly());
        session.result().onChange(table, this::fill);
        session.focus().onChange(table, this::select);
        fill();
        select();
    }

    private void column(String text, String tip) {
        TableColumn column = new TableColumn(table, SWT.LEFT);
        column.setText(text);
        column.setToolTipText(tip);
    }

    private void fly() {
        int row = table.getSelectionIndex();
        if (row >= 0 && row < shown.size()) {
            session.focus().flyTo(shown.get(row));
        }
    }

    private void fill() {
        shown = session.result().get().map(VesselSession.Result::stenoses).orElse(List.of());
        table.removeAll();
        for (Stenosis stenosis : shown) {
            new TableItem(table, SWT.NONE).setText(new String[] {
                Math.round(stenosis.percent()) + " %" + (stenosis.uncertain() ? ", uncertain" : ""),
                Texts.mm(stenosis.throat().minDiameterMm()) + " mm",
                Texts.mm(stenosis.referenceDiameterMm()) + " mm" + (stenosis.referenceSetByUser() ? " *" : ""),
                Texts.mm(stenosis.lengthMm()) + " mm",
                String.valueOf(stenosis.vessel())
            });
        }
        if (shown.isEmpty()) {
            new TableItem(table, SWT.NONE)
                    .setText("None from "
                            + Numbers.brief(session.choices().get().grading().leastPercent()) + " %");
        }
        for (TableColumn column : table.getColumns()) {
            column.pack();
            column.setWidth(column.getWidth() + 6);
        }
    }

    private void select() {
        session.focus().chosenStenosis().map(shown::indexOf).ifPresentOrElse(table::select, table::deselectAll);
    }
}
