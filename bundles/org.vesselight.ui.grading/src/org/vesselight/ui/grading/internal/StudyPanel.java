package org.vesselight.ui.grading.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.vesselight.grading.PreparedCase;
import org.vesselight.grading.Study;
import org.vesselight.transfer.Verdict;
import org.vesselight.workbench.Palette;
import org.vesselight.workbench.Styles;

/** The readers and cases of the open study. */
final class StudyPanel {
    private final StudyModel model;
    private final Composite panel;
    private final Label title;
    private final Label outline;
    private final Table readers;
    private final Button read;
    private final Composite caseArea;
    private final Table cases;
    private final Label caseDetail;

    StudyPanel(Composite parent, StudyModel model) {
        this.model = model;
        panel = Forms.grid(parent, 1);
        title = Forms.paragraph(panel, Styles.TITLE, "");
        outline = Forms.paragraph(panel, Styles.FAINT, "");
        readers = Forms.table(panel, "readers", SWT.SINGLE, List.of("Reader", "Graded"), 3, 2);
        readers.addListener(SWT.Selection, event -> showReadButton());
        readers.addListener(SWT.DefaultSelection, event -> startReading());
        Composite readerButtons = Forms.grid(panel, 2);
        read = Forms.button(
                readerButtons,
                "",
                "Grade as the selected reader; the workbench is hidden meanwhile",
                this::startReading);
        read.setData("name", "read");
        Forms.button(
                readerButtons,
                "Add Reader…",
                "Add a reader, with an order of their own",
                () -> StudyActions.asking().addReader());
        caseArea = Forms.grid(panel, 1);
        GridDataFactory.fillDefaults().grab(true, true).indent(0, 10).applyTo(caseArea);
        cases = Forms.table(caseArea, "cases", SWT.SINGLE, List.of("Case", "Fit", "Images"), 3, 2, 4);
        cases.addListener(SWT.Selection, event -> showCaseDetail());
        caseDetail = Forms.paragraph(caseArea, Styles.FAINT, "");
        Composite caseButtons = Forms.grid(caseArea, 2);
        Forms.button(
                caseButtons,
                "Check Images",
                "Compare every volume with what it was when the study was created",
                model::checkImages);
        Forms.button(
                caseButtons,
                "Relink…",
                "Look in a folder for images that have moved",
                () -> StudyActions.asking().relink());
        model.snapshot().onChange(panel, this::update);
        model.imageProblems().onChange(panel, this::update);
        update();
    }

    Composite control() {
        return panel;
    }

    private void update() {
        Optional<Study.ReaderProgress> chosen = chosenReader();
        readers.removeAll();
        cases.removeAll();
        model.snapshot().get().ifPresent(open -> {
            Forms.say(title, open.study().protocol().title());
            Forms.say(outline, open.table().outline() + "\n" + open.study().folder());
            for (Study.ReaderProgress each : open.readers()) {
                TableItem row = Forms.row(
                        readers,
                        each,
                        each.reader(),
                        each.done() + " of " + each.pictures() + (each.done() == each.pictures() ? ", finished" : ""));
                // With several readers nobody is chosen beforehand, so that nobody grades under another's name.
                if (open.readers().size() == 1
                        || chosen.filter(was -> was.reader().equals(each.reader()))
                                .isPresent()) {
                    readers.setSelection(row);
                }
            }
            open.cases().forEach(this::addCase);
            Forms.show(caseArea, !open.cases().isEmpty());
        });
        showReadButton();
        showCaseDetail();
    }

    private void addCase(PreparedCase each) {
        boolean checked = model.imageProblems().get().isPresent();
        boolean lost = problemOf(each).isPresent();
        Verdict verdict = each.worst().verdict();
        TableItem row = Forms.row(
                cases,
                each,
                each.name(),
                verdict.id(),
                lost ? "missing or changed" : checked ? "unchanged" : "not checked yet");
        row.setForeground(1, Palette.current().of(verdict));
        if (lost) {
            row.setForeground(2, Palette.current().bad());
        }
    }

    private Optional<String> problemOf(PreparedCase each) {
        return model.imageProblems().get().map(problems -> problems.get(each.name()));
    }

    private void showCaseDetail() {
        Forms.say(
                caseDetail,
                Stream.of(cases.getSelection())
                        .map(row -> (PreparedCase) row.getData())
                        .map(each -> problemOf(each)
                                .orElse(each.images().source().path().toString()))
                        .collect(Collectors.joining()));
    }

    private Optional<Study.ReaderProgress> chosenReader() {
        return Stream.of(readers.getSelection())
                .map(row -> (Study.ReaderProgress) row.getData())
                .findFirst();
    }

    private void showReadButton() {
        Optional<Study.ReaderProgress> chosen = chosenReader();
        read.setEnabled(chosen.isPresent() && cases.getItemCount() > 0);
        read.setText(chosen.map(each -> each.done() == 0
                        ? "Start Reading"
                        : each.done() < each.pictures() ? "Continue Reading" : "Review Reading")
                .orElse("Select a Reader"));
        read.requestLayout();
    }

    private void startReading() {
        model.snapshot()
                .get()
                .filter(open -> !open.cases().isEmpty())
                .ifPresent(open ->
                        chosenReader().ifPresent(each -> ReadingWindow.open(model, open.study(), each.reader())));
    }
}
