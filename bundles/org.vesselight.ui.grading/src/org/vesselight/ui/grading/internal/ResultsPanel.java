package org.vesselight.ui.grading.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.vesselight.grading.Analysis;
import org.vesselight.grading.GradeTable;
import org.vesselight.grading.Results;
import org.vesselight.grading.Scale;
import org.vesselight.grading.Study;
import org.vesselight.grading.report.Plot;
import org.vesselight.grading.report.ResultTable;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.Styles;

/** Works out the results in the background and shows them. While readers are at work it waits to be asked. */
final class ResultsPanel {
    private final StudyModel model;
    private final LatestJob job;
    private final Composite stack;
    private final StackLayout layout = new StackLayout();
    private final Composite empty;
    private final Composite withheld;
    private final Composite content;
    private final Combo reference;
    private final Label criterionLabel;
    private final Combo criterion;
    private final Label notes;
    private final ResultTab grades;
    private final ResultTab curves;
    private final ResultTab pairs;
    private final ResultTab agreement;
    private final ResultTab comments;
    private Optional<StudyModel.Snapshot> revealed = Optional.empty();

    ResultsPanel(Composite parent, StudyModel model) {
        this.model = model;
        stack = new Composite(parent, SWT.NONE);
        stack.setLayout(layout);
        job = LatestJob.visible("Analysing the grades").ownedBy(stack);
        empty = notice(
                "No results yet",
                "Open a study to compare its methods. Grades from elsewhere can be analysed too,"
                        + " from a CSV file with the columns reader, case, method and grade.",
                "Analyse CSV File…",
                () -> StudyActions.asking().analyse());
        withheld = notice(
                "The study is under way",
                "The results stay hidden until every reader has finished, because"
                        + " seeing them could sway a reader's remaining grades.",
                "Show Results So Far",
                this::reveal);
        content = Forms.page(stack);
        Composite bar = Forms.grid(content, 5);
        Forms.label(bar, "Reference");
        reference = combo(bar, "The method that the curves compare the others with", this::update);
        criterionLabel = Forms.label(bar, "Criterion");
        criterion = combo(bar, "Each criterion is analysed on its own", this::showResults);
        Button save = Forms.button(
                bar,
                "Save Report…",
                "Write everything as one web page",
                () -> StudyActions.asking().saveReport());
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, false)
                .applyTo(save);
        notes = Forms.paragraph(content, Styles.WARNING, "");
        CTabFolder tabs = new CTabFolder(content, SWT.FLAT);
        tabs.setData("name", "result tabs");
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(tabs);
        grades = new ResultTab(tabs, "Grades");
        grades.putTableFirst();
        curves = new ResultTab(tabs, "Curves");
        pairs = new ResultTab(tabs, "Pairwise Tests");
        agreement = new ResultTab(tabs, "Agreement");
        comments = new ResultTab(tabs, "Comments");
        tabs.setSelection(0);
        model.snapshot().onChange(stack, this::update);
        model.looseTable().onChange(stack, this::update);
        stack.addListener(SWT.Dispose, event -> model.results().set(Optional.empty()));
        update();
    }

    private Composite notice(String heading, String text, String action, Runnable run) {
        Composite page = Forms.page(stack);
        Composite middle = Forms.grid(page, 1);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .hint(440, SWT.DEFAULT)
                .applyTo(middle);
        Forms.paragraph(middle, Styles.HEADING, heading);
        Forms.paragraph(middle, Styles.FAINT, text);
        Forms.button(middle, action, "", run);
        return page;
    }

    private static Combo combo(Composite parent, String tip, Runnable changed) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setToolTipText(tip);
        combo.addListener(SWT.Selection, event -> changed.run());
        GridDataFactory.swtDefaults().hint(210, SWT.DEFAULT).applyTo(combo);
        return combo;
    }

    private void reveal() {
        revealed = model.snapshot().get();
        update();
    }

    private void update() {
        Optional<GradeTable> table = model.table();
        // Asking once does not hold for later: a reader may be the next to sit here.
        Optional<List<Study.ReaderProgress>> asked = revealed.map(StudyModel.Snapshot::readers);
        boolean hidden = model.snapshot()
                .get()
                .filter(open -> open.isUnderWay() && !asked.equals(Optional.of(open.readers())))
                .isPresent();
        if (table.isEmpty() || hidden) {
            revealed = Optional.empty();
            job.cancel();
            model.results().set(Optional.empty());
            raise(hidden ? withheld : empty);
            return;
        }
        offer(reference, table.get().methods());
        Optional<String> chosen = Optional.of(reference.getText());
        job.submit(progress -> Results.of(table.get(), chosen, progress), results -> {
            if (!model.results().get().equals(Optional.of(results))) {
                model.results().set(Optional.of(results));
                offer(criterion, results.table().protocol().criterionNames());
                showResults();
            }
            raise(content);
        });
    }

    private static void offer(Combo combo, List<String> choices) {
        if (!List.of(combo.getItems()).equals(choices)) {
            combo.setItems(choices.toArray(String[]::new));
            combo.select(0);
        }
    }

    private void showResults() {
        model.results().get().ifPresent(results -> {
            Analysis analysis = results.analyses().get(criterion.getSelectionIndex());
            Scale scale = results.table().protocol().scale();
            criterion.setVisible(results.analyses().size() > 1);
            criterionLabel.setVisible(results.analyses().size() > 1);
            Forms.say(notes, results.table().notes().stream().limit(3).collect(Collectors.joining("\n")));
            grades.show(
                    ResultTable.summary(analysis),
                    ResultTable.friedman(analysis),
                    Optional.of(width -> Plot.distribution(analysis, scale, width)));
            curves.show(ResultTable.curves(analysis), "", Optional.of(width -> Plot.curves(analysis, width)));
            pairs.show(ResultTable.pairs(analysis), "", Optional.empty());
            agreement.show(ResultTable.agreement(analysis), "", Optional.empty());
            comments.show(ResultTable.comments(results.table()), "", Optional.empty());
        });
    }

    private void raise(Control control) {
        layout.topControl = control;
        stack.layout();
    }
}
