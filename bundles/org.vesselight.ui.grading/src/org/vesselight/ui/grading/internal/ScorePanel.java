package org.vesselight.ui.grading.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;
import org.vesselight.grading.Criterion;
import org.vesselight.grading.Grade;
import org.vesselight.grading.Protocol;
import org.vesselight.grading.Reading;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.Styles;

/** The reader's side of the reading window. It is never given a case's or a method's name to show. */
final class ScorePanel {
    private static final int WIDTH = 310;

    private final Protocol protocol;
    private final ScrolledComposite scroller;
    private final Composite page;
    private final Label place;
    private final ProgressBar progress;
    private final Label status;
    private final Composite form;
    private final List<Button> criteria = new ArrayList<>();
    private final Composite questions;
    private final StackLayout topQuestion = new StackLayout();
    private final Map<OptionalInt, Button> answers = new LinkedHashMap<>();
    private final Text comment;
    private final Button back;
    private final Button forward;
    private final Button pause;
    private int criterionIndex;

    ScorePanel(Composite parent, Protocol protocol, ReaderActions actions) {
        this.protocol = protocol;
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(false, true).hint(WIDTH, 100).applyTo(scroller);
        page = Forms.page(scroller);
        scroller.setContent(page);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.getVerticalBar().setIncrement(20);
        place = Forms.paragraph(page, Styles.HEADING, "");
        progress = new ProgressBar(page, SWT.SMOOTH);
        GridDataFactory.fillDefaults().applyTo(progress);

        form = Forms.grid(page, 1);
        for (int at = 0;
                protocol.criteria().size() > 1 && at < protocol.criteria().size();
                at++) {
            int index = at;
            criteria.add(choice(SWT.RADIO, "", () -> actions.chooseCriterion(index)));
        }
        // A stack is as high as its longest question, so the buttons stay put from one criterion to the next.
        questions = new Composite(form, SWT.NONE);
        questions.setLayout(topQuestion);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(questions);
        protocol.criteria()
                .forEach(each -> Forms.paragraph(
                        questions, Styles.PLAIN, each.question().isEmpty() ? each.name() : each.question()));
        for (int grade = protocol.scale().lowest(); grade <= protocol.scale().highest(); grade++) {
            OptionalInt value = OptionalInt.of(grade);
            answers.put(value, choice(SWT.PUSH, "", () -> actions.answer(value)));
        }
        answers.put(
                OptionalInt.empty(),
                choice(
                        SWT.PUSH,
                        "Recorded, and left out of the statistics",
                        () -> actions.answer(OptionalInt.empty())));
        Forms.paragraph(form, Styles.FAINT, "Comment (C), saved with the grade");
        comment = Forms.text(form, "comment", SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        comment.setToolTipText("Enter returns to the picture; Shift+Enter starts a new line");
        Composite steps = Forms.grid(page, 3);
        ((GridLayout) steps.getLayout()).makeColumnsEqualWidth = true;
        back = Forms.button(steps, "Back", "Correct an earlier grade (Left arrow or Backspace)", actions::back);
        forward = Forms.button(steps, "Forward", "Keep this grade (Right arrow)", actions::forward);
        pause = Forms.button(steps, "Pause", "Leave; the reading resumes here (Esc)", actions::pause);
        Stream.of(back, forward, pause).forEach(GridDataFactory.fillDefaults().grab(true, false)::applyTo);
        // Below the buttons, so that a message never moves them under the pointer.
        status = Forms.paragraph(page, Styles.FAINT, "");
        status.setData("name", "reading status");
        Label hint = Forms.paragraph(
                page,
                Styles.FAINT,
                "Press a number to grade. Drag to rotate, scroll to zoom, and press R to reset the view.");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.END)
                .grab(true, true)
                .hint(100, SWT.DEFAULT)
                .applyTo(hint);
    }

    private Button choice(int style, String tip, Runnable action) {
        Button button = new Button(form, style | SWT.LEFT);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, event -> {
            if (style == SWT.PUSH || button.getSelection()) {
                action.run();
            }
        });
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(button);
        return button;
    }

    void show(Reading reading, int activeCriterion) {
        criterionIndex = activeCriterion;
        boolean finished = reading.showing().isEmpty();
        place.setText(finished ? "Finished" : "Picture " + (reading.position() + 1) + " of " + reading.pictures());
        progress.setMaximum(reading.pictures());
        progress.setSelection(reading.picturesDone());
        for (int at = 0; at < criteria.size(); at++) {
            Criterion each = protocol.criteria().get(at);
            criteria.get(at).setSelection(at == activeCriterion);
            criteria.get(at)
                    .setText(Dialogs.literal(each.name()
                            + reading.answer(each)
                                    .map(grade -> ":  " + words(grade.value()))
                                    .orElse("")));
        }
        Criterion criterion = protocol.criteria().get(activeCriterion);
        topQuestion.topControl = questions.getChildren()[activeCriterion];
        Optional<OptionalInt> given = reading.answer(criterion).map(Grade::value);
        answers.forEach((value, button) -> {
            button.setText(Dialogs.literal(words(value) + (given.equals(Optional.of(value)) ? "   ✓" : "")));
            if (value.isPresent()) {
                button.setToolTipText(Dialogs.literal(words(value)));
            }
        });
        back.setEnabled(reading.position() > 0);
        forward.setEnabled(reading.isAnswered());
        pause.setText(finished ? "Close" : "Pause");
        Forms.show(form, !finished);
        fit();
    }

    private String words(OptionalInt value) {
        return value.isPresent() ? protocol.scale().label(value.getAsInt()) : "X Cannot assess";
    }

    void say(Styles style, String text) {
        style.applyTo(status);
        status.setText(Dialogs.literal(text));

        fit();
        if (style != Styles.FAINT) {
            scroller.showControl(status);
        }
    }

    private void fit() {
        page.layout(true, true);
        scroller.setMinHeight(page.computeSize(WIDTH, SWT.DEFAULT).y);
    }

    int criterionIndex() {
        return criterionIndex;
    }

    String comment() {
        return comment.getText();
    }

    void setComment(String text) {
        comment.setText(text);
    }

    void focusComment() {
        comment.setFocus();
        comment.setSelection(comment.getCharCount());
    }
}
