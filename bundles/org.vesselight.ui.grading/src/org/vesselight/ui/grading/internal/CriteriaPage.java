package org.vesselight.ui.grading.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.vesselight.grading.Criterion;
import org.vesselight.grading.Scale;
import org.vesselight.grading.StudyDesigner;
import org.vesselight.workbench.Styles;

/** What readers are asked, and on which scale they answer. */
final class CriteriaPage extends StudyPage {
    private List<String> criterionLines = List.of(Criterion.OVERALL.name() + ": " + Criterion.OVERALL.question());
    private final Map<Integer, String> typedWords = new HashMap<>();
    private int lowest = Scale.DEFAULT.lowest();
    private int highest = Scale.DEFAULT.highest();

    CriteriaPage() {
        super("Criteria and scale", "Say what readers grade in each picture, and what each grade means.");
    }

    @Override
    void fill(Composite page) {
        Forms.paragraph(
                page,
                Styles.PLAIN,
                "Criteria, one a line: a short name, a colon and the question. Each gets its own grade.");
        Text criteria = Forms.text(page, "criteria", SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, 90).applyTo(criteria);
        criteria.setText(String.join("\n", criterionLines));
        criteria.addListener(SWT.Modify, event -> {
            criterionLines = Forms.lines(criteria);
            changed();
        });
        Composite range = Forms.grid(page, 4);
        Forms.label(range, "Worst grade");
        Spinner from = Forms.spinner(range, "lowest", 0, lowest, 1);
        Forms.label(range, "Best grade");
        Spinner to = Forms.spinner(range, "highest", 2, highest, 10);
        Composite steps = Forms.grid(page, 2);
        ((GridLayout) steps.getLayout()).makeColumnsEqualWidth = true;
        Listener resize = event -> {
            lowest = from.getSelection();
            highest = to.getSelection();
            showSteps(steps);
            changed();
        };
        from.addListener(SWT.Modify, resize);
        to.addListener(SWT.Modify, resize);
        showSteps(steps);
    }

    private void showSteps(Composite steps) {
        Stream.of(steps.getChildren()).forEach(Control::dispose);
        List<Composite> columns = List.of(Forms.grid(steps, 2), Forms.grid(steps, 2));
        for (int step = 0; step <= highest - lowest; step++) {
            int index = step;
            Composite column = columns.get(step / 6);
            Forms.label(column, String.valueOf(lowest + step));
            Text text = Forms.text(column, "step " + (lowest + step), SWT.SINGLE);
            text.setMessage("What this grade means");
            text.setText(words(step));
            text.addListener(SWT.Modify, event -> typedWords.put(index, text.getText()));
        }
        steps.getParent().layout(true, true);
    }

    @Override
    void check() {
        StudyDesigner.requireNames(
                "criterion", criteria().stream().map(Criterion::name).toList());
    }

    List<Criterion> criteria() {
        return criterionLines.stream()
                .map(line -> line.split(":", 2))
                .map(parts -> new Criterion(parts[0], parts.length > 1 ? parts[1] : ""))
                .toList();
    }

    Scale scale() {
        return new Scale(
                lowest,
                IntStream.rangeClosed(0, highest - lowest).mapToObj(this::words).toList());
    }

    /** The standard words fit five steps only. */
    private String words(int step) {
        boolean standard = highest - lowest + 1 == Scale.DEFAULT.steps();
        return typedWords.getOrDefault(step, standard ? Scale.DEFAULT.words().get(step) : "");
    }
}
