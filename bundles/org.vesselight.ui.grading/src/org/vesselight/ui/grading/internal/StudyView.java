package org.vesselight.ui.grading.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.ModelView;
import org.vesselight.workbench.Styles;

/** The open study: how far its readers are, and whether its images are in place. */
public final class StudyView extends ModelView {
    static final String ID = "org.vesselight.views.study";

    private Optional<Composite> focusHolder = Optional.empty();

    @Override
    protected void createContent(Composite parent, CaseModel caseModel) {
        StudyModel model = service(StudyModel.class);
        Composite root = Forms.page(parent);
        focusHolder = Optional.of(root);
        Composite stack = new Composite(root, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(stack);
        StackLayout layout = new StackLayout();
        stack.setLayout(layout);
        Composite welcome = welcome(stack, model);
        Composite state = new StudyPanel(stack, model).control();
        Label outcome = Forms.paragraph(root, Styles.PLAIN, "");
        Runnable update = () -> {
            layout.topControl = model.snapshot().get().isPresent() ? state : welcome;
            stack.layout();
            Forms.say(outcome, model.lastOutcome().get());
        };
        model.snapshot().onChange(root, update);
        model.lastOutcome().onChange(root, update);
        update.run();
    }

    @Override
    public void setFocus() {
        // GTK selects a table's first row when it gets the focus, and no reader should be chosen by accident.
        focusHolder.ifPresent(Composite::forceFocus);
        service(StudyModel.class).refresh();
    }

    private static Composite welcome(Composite parent, StudyModel model) {
        Composite welcome = Forms.grid(parent, 1);
        Forms.paragraph(welcome, Styles.TITLE, "Reader studies");
        Forms.paragraph(
                welcome,
                Styles.FAINT,
                "Find out which look readers prefer. They grade the same cases under several methods, each in an"
                        + " order of their own and without knowing which is which.");
        Composite buttons = Forms.grid(welcome, 2);
        Forms.button(
                buttons,
                "New Study…",
                "Choose cases, methods, criteria and readers",
                () -> StudyActions.asking().design());
        Forms.button(
                buttons,
                "Open Study…",
                "Open a study's folder",
                () -> StudyActions.asking().open());
        Composite recent = Forms.grid(welcome, 1);
        Forms.paragraph(recent, Styles.PLAIN, "");
        Forms.paragraph(recent, Styles.HEADING, "Last study");
        Label place = Forms.paragraph(recent, Styles.FAINT, "");
        Forms.button(
                recent,
                "Reopen",
                "Open the study that was open last",
                () -> model.lastStudy().ifPresent(model::open));
        Runnable update = () -> {
            Forms.say(place, model.lastStudy().map(Path::toString).orElse(""));
            Forms.show(recent, !place.getText().isEmpty());
        };
        model.snapshot().onChange(welcome, update);
        update.run();
        return welcome;
    }
}
