package org.vesselight.ui.grading.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.vesselight.grading.CaseCandidate;
import org.vesselight.grading.StudyDesigner;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.Grid;
import org.vesselight.volume.LoadedVolume;
import org.vesselight.volume.SkippedFile;
import org.vesselight.volume.VolumeLibrary;
import org.vesselight.volume.VolumeRef;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.Services;
import org.vesselight.workbench.Styles;
import org.vesselight.workbench.UiThread;

/** Collects the volumes of a study. */
final class CasesPage extends StudyPage {
    private final VolumeLibrary library;
    private final StudyDesigner designer;
    private final List<TableItem> rows = new ArrayList<>();
    private final Set<TableItem> renamed = new HashSet<>();

    CasesPage(VolumeLibrary library, StudyDesigner designer) {
        super("Cases", "Add the scans to grade. The likeliest angiogram of each examination is ticked.");
        this.library = library;
        this.designer = designer;
    }

    @Override
    void fill(Composite page) {
        Composite adding = Forms.grid(page, 5);
        Text path = Forms.text(adding, "case path", SWT.SINGLE);
        path.setMessage("Type or paste a folder or file");
        UiThread.later(() -> {
            if (!path.isDisposed()) {
                path.setFocus();
            }
        });
        Table table = Forms.table(
                page, "candidates", SWT.CHECK | SWT.SINGLE, List.of("Name", "Series", "Voxels", "Place"), 3, 5, 3, 8);
        Runnable addTyped = () -> Forms.problemOf(() -> {
                    if (!path.getText().isBlank()
                            && add(table, Path.of(path.getText().strip()))) {
                        path.setText("");
                    }
                })
                .ifPresent(this::setErrorMessage);
        path.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN) {
                event.doit = false;
                addTyped.run();
            }
        });
        Forms.button(adding, "Add", "Add the scans at the typed path", addTyped);
        Forms.button(
                adding,
                "Add Folder…",
                "Add every scan in a folder and below it",
                () -> Dialogs.chooseFolder("Add the scans in a folder").ifPresent(folder -> add(table, folder)));
        Forms.button(
                adding,
                "Add File…",
                "Add one volume file",
                () -> Dialogs.chooseFile("Add a volume", new Dialogs.FileType("All files", "*"))
                        .ifPresent(file -> add(table, file)));
        Optional<LoadedVolume> open = Services.get(CaseModel.class).openVolume().get();
        Forms.button(
                        adding,
                        "Add Open Case",
                        "Add the volume that is open, with its subtraction and slice range",
                        () -> open.ifPresent(
                                loaded -> show(table, List.of(new CaseCandidate(loaded.ref(), loaded.info(), true)))))
                .setEnabled(open.isPresent());
        Forms.paragraph(
                page,
                Styles.FAINT,
                "Double-click a row to rename it. Names appear in results and exports, so keep patients' names out of them.");
        table.addListener(SWT.Selection, event -> number());
        TableEditor editor = new TableEditor(table);
        editor.grabHorizontal = true;
        table.addListener(
                SWT.MouseDoubleClick, event -> Stream.of(table.getSelection()).forEach(row -> rename(editor, row)));
    }

    private boolean add(Table table, Path path) {
        List<SkippedFile> skipped = new ArrayList<>();
        Optional<List<CaseCandidate>> found = await(progress -> {
            Catalog catalog = library.scan(path.toAbsolutePath(), progress.part(0, 0.6));
            skipped.addAll(catalog.skipped());
            return designer.candidates(catalog, progress.part(0.6, 1));
        });
        found.ifPresent(candidates -> {
            show(table, candidates);
            setMessage(
                    skipped.isEmpty()
                            ? null
                            : Dialogs.literal(skipped.size() + " skipped, such as "
                                    + skipped.get(0).file() + ": "
                                    + skipped.get(0).reason()),
                    WARNING);
        });
        return found.isPresent();
    }

    private void show(Table table, List<CaseCandidate> candidates) {
        for (CaseCandidate each : candidates) {
            if (rows.stream().noneMatch(row -> row.getData().equals(each.source()))) {
                Grid grid = each.info().grid();
                Path path = each.source().path();
                TableItem row = Forms.row(
                        table,
                        each.source(),
                        "",
                        each.info().description(),
                        grid.nx() + " × " + grid.ny() + " × " + grid.nz(),
                        path.getNameCount() > 3
                                ? "…" + File.separator + path.subpath(path.getNameCount() - 3, path.getNameCount())
                                : path.toString());
                row.setChecked(each.suggested());
                rows.add(row);
            }
        }
        number();
    }

    private void number() {
        int count = 0;
        for (TableItem row : rows) {
            count += row.getChecked() ? 1 : 0;
            if (!renamed.contains(row)) {
                row.setText(0, row.getChecked() ? StudyDesigner.caseName(count) : "");
            }
        }
        changed();
    }

    private void rename(TableEditor editor, TableItem row) {
        Text field = new Text(row.getParent(), SWT.SINGLE);
        field.setText(row.getText(0));
        field.addListener(SWT.Modify, event -> {
            renamed.add(row);
            row.setText(0, field.getText());
            changed();
        });
        field.addListener(SWT.FocusOut, event -> UiThread.later(field::dispose));
        field.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit = false;
                row.getParent().forceFocus();
                UiThread.later(field::dispose);
            }
        });
        editor.setEditor(field, row, 0);
        field.selectAll();
        field.setFocus();
    }

    @Override
    void check() {
        StudyDesigner.requireNames(
                "case",
                rows.stream()
                        .filter(TableItem::getChecked)
                        .map(row -> row.getText(0))
                        .toList());
    }

    /** By name, in order. */
    Map<String, VolumeRef> sources() {
        Map<String, VolumeRef> sources = new LinkedHashMap<>();
        rows.stream()
                .filter(TableItem::getChecked)
                .forEach(row -> sources.put(row.getText(0), (VolumeRef) row.getData()));
        return sources;
    }
}
