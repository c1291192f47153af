package org.vesselight.ui.series.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.vesselight.ui.series.internal.CellPainter.Cell;
import org.vesselight.ui.series.internal.Hierarchy.Numbered;
import org.vesselight.ui.series.internal.Hierarchy.Patient;
import org.vesselight.ui.series.internal.Hierarchy.Row;
import org.vesselight.ui.series.internal.Hierarchy.Series;
import org.vesselight.ui.series.internal.Hierarchy.Study;
import org.vesselight.ui.series.internal.Selection.Choice;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.VolumeInfo;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.FolderListing;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.Styles;
import org.vesselight.workbench.UiThread;

/** The table of patients, studies and series. A click chooses a series; a double click or Enter opens it. */
final class SeriesTree {
    private final TreeViewer viewer;
    private final TreeColumnLayout columns = new TreeColumnLayout();
    private final Thumbnails thumbnails;
    private final CaseModel model;
    private final Selection selection;
    private Hierarchy rows = new Hierarchy(new Catalog(Path.of(""), List.of(), List.of()));

    SeriesTree(Composite parent, CaseModel model, Selection selection, LatestJob opening) {
        this.model = model;
        this.selection = selection;
        Composite holder = new Composite(parent, SWT.NONE);
        holder.setLayout(columns);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(holder);
        viewer = new TreeViewer(holder, SWT.SINGLE | SWT.FULL_SELECTION);
        Tree tree = viewer.getTree();
        tree.setData("name", "series");
        tree.setHeaderVisible(true);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new Content());
        ColumnViewerToolTipSupport.enableFor(viewer);
        thumbnails = new Thumbnails(tree, opening);
        addColumn("Patient, study and series", 5, this::nameCell);
        addColumn("Notes", 3, this::noteCell);
        viewer.setInput(this);

        tree.addListener(SWT.Selection, event -> choose());
        viewer.addDoubleClickListener(
                event -> openOrFold(viewer.getStructuredSelection().getFirstElement()));
        selection.choice().onChange(tree, this::showChoice);
        model.openVolume().onChange(tree, viewer::refresh);
    }

    void show(Catalog catalog) {
        Hierarchy earlier = rows;
        rows = new Hierarchy(catalog);
        thumbnails.keepOnly(catalog.entries());
        if (!earlier.catalog().entries().equals(catalog.entries())) {
            viewer.refresh();
            viewer.expandAll();
        }
        showChoice();
    }

    private void addColumn(String title, int weight, Function<Object, Cell> cells) {
        TreeViewerColumn column = new TreeViewerColumn(viewer, SWT.LEFT);
        column.getColumn().setText(title);
        column.setLabelProvider(new CellPainter(cells));
        columns.setColumnData(column.getColumn(), new ColumnWeightData(weight));
    }

    private Cell nameCell(Object row) {
        if (row instanceof Patient patient) {
            return Cell.of(patient.name(), Styles.HEADING);
        }
        if (row instanceof Study study) {
            return Cell.of(study.name(), Styles.PLAIN);
        }
        return rows.volume(row)
                .map(volume -> {
                    VolumeInfo info = volume.entry().info();
                    String facts = Stream.of(
                                    info.modality(), Widgets.size(info.grid()), Widgets.spacing(info.grid()) + " mm")
                            .filter(fact -> !fact.isEmpty())
                            .collect(Collectors.joining("  ·  "));
                    return new Cell(
                            volume.number() + "  " + info.description(),
                            Styles.PLAIN,
                            facts,
                            Styles.FAINT,
                            Optional.of(() -> thumbnails.image(volume.entry())));
                })
                .orElse(Cell.EMPTY);
    }

    private Cell noteCell(Object row) {
        return rows.volume(row)
                .map(Numbered::entry)
                .map(entry -> {
                    String state =
                            isOpen(entry.info()) ? "Open now" : rows.isLikeliest(entry) ? "Likeliest angiogram" : "";
                    List<String> warnings = entry.info().warnings();
                    return new Cell(
                            state,
                            Styles.GOOD,
                            warnings.isEmpty() ? "" : "⚠ " + String.join(" ", warnings),
                            Styles.WARNING,
                            Optional.empty());
                })
                .orElse(Cell.EMPTY);
    }

    private void choose() {
        boolean complete = model.listing().get().filter(FolderListing::scanning).isEmpty();
        rows.volume(viewer.getStructuredSelection().getFirstElement())
                .map(Numbered::entry)
                .filter(entry ->
                        complete && !selection.choice().get().map(Choice::entry).equals(Optional.of(entry)))
                .ifPresent(entry -> selection.choice().set(Optional.of(Choice.whole(rows.catalog(), entry))));
    }

    private void openOrFold(@Nullable Object row) {
        if (rows.volume(row).isPresent()) {
            choose();
            selection.open();
        } else if (row != null) {
            viewer.setExpandedState(row, !viewer.getExpandedState(row));
        }
    }

    private void showChoice() {
        selection
                .choice()
                .get()
                .ifPresent(choice -> viewer.setSelection(
                        new StructuredSelection(new Series(choice.entry().info().key())), true));
        // GTK can scroll to a new row only once it has measured it.
        UiThread.later(() -> {
            if (!viewer.getTree().isDisposed()) {
                viewer.getTree().showSelection();
            }
        });
    }

    private boolean isOpen(VolumeInfo info) {
        return model.openVolume()
                .get()
                .filter(open -> open.ref().path().equals(rows.catalog().root())
                        && open.ref().key().equals(info.key()))
                .isPresent();
    }

    @NonNullByDefault({})
    private final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return rows.children(Optional.empty());
        }

        @Override
        public Object[] getChildren(Object row) {
            return rows.children(Optional.of((Row) row));
        }

        @Override
        public Object getParent(Object row) {
            return rows.parent(row).isPresent() ? rows.parent(row).get() : null;
        }

        @Override
        public boolean hasChildren(Object row) {
            return !(row instanceof Series);
        }
    }
}
