package org.vesselight.ui.estimation.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.Styles;
import org.vesselight.workbench.UiThread;

/** Runs the method that the form asks for, and shows the open case's estimate under it. */
final class EstimationPanel {
    private final CaseModel model;
    private final TransferMethods methods;
    private final ScrolledComposite scroller;
    private final Composite content;
    private final Label empty;
    private final MethodForm form;
    private final Label message;
    private final Label edited;
    private final Composite report;
    private final Label description;
    private final LatestJob job;

    EstimationPanel(Composite parent, CaseModel model, TransferMethods methods) {
        this.model = model;
        this.methods = methods;
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        content = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(10, 8).spacing(0, 8).applyTo(content);
        empty = Labels.paragraph(
                content,
                "Open a scan. Its vessels are found from the data, and the verdict and the fitted values appear here.",
                Styles.FAINT);
        form = new MethodForm(content, methods.all(), this::estimate, this::complain);
        message = Labels.paragraph(content, "", Styles.BAD);
        report = new Composite(content, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 5).applyTo(report);
        List.of(form.control(), report).forEach(GridDataFactory.fillDefaults().grab(true, false)::applyTo);
        edited = Labels.paragraph(content, "The function has been edited since this estimate.", Styles.WARNING);
        description = Labels.paragraph(content, "", Styles.FAINT);
        scroller.setContent(content);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.getVerticalBar().setIncrement(20);
        scroller.addListener(SWT.Resize, event -> reflow());

        job = LatestJob.visible("Estimating").ownedBy(scroller);
        // After a failure or a cancellation, the form must again describe the estimate that is on show.
        job.running().onChange(scroller, () -> UiThread.later(this::showChoice));
        model.openVolume().onChange(scroller, form::forget);
        model.estimate().onChange(scroller, this::showEstimate);
        model.methodSettings().onChange(scroller, this::showChoice);
        model.preset().onChange(scroller, this::showEdited);
        showEstimate();
    }

    private void estimate(TransferMethod method, Settings settings) {
        complain("");
        model.volume()
                .ifPresent(volume -> job.submit(
                        progress -> methods.estimate(method.id(), settings, volume, progress),
                        made -> model.apply(made, settings),
                        this::complain));
    }

    private void complain(String text) {
        message.setText(Dialogs.literal(text));
        include(message, !text.isEmpty());
        reflow();
    }

    private void showEstimate() {
        job.cancel();
        Optional<Estimate> estimate = model.estimate().get();
        estimate.ifPresentOrElse(made -> EstimateReport.fill(report, made), () -> Labels.clear(report));
        include(empty, estimate.isEmpty());
        List.of(form.control(), report, description).forEach(control -> include(control, estimate.isPresent()));
        complain("");
        showEdited();
        showChoice();
    }

    private void showChoice() {
        if (scroller.isDisposed() || job.running().get()) {
            return;
        }
        String id = model.estimate().get().map(Estimate::method).orElse("");
        methods.all().stream().filter(method -> method.id().equals(id)).forEach(method -> {
            form.show(method, model.methodSettings().get());
            description.setText(Dialogs.literal(method.description()));
        });
        reflow();
    }

    private void showEdited() {
        boolean differs = model.estimate()
                .get()
                .filter(made ->
                        !made.preset().function().equals(model.preset().get().function()))
                .isPresent();
        if (differs != edited.getVisible()) {
            include(edited, differs);
            reflow();
        }
    }

    private static void include(Control control, boolean shown) {
        control.setVisible(shown);
        ((GridData) control.getLayoutData()).exclude = !shown;
    }

    private void reflow() {
        content.layout(true, true);
        int width = scroller.getSize().x;
        int height = content.computeSize(width, SWT.DEFAULT).y;
        scroller.setMinHeight(
                height <= scroller.getSize().y
                        ? height
                        : content.computeSize(width - scroller.getVerticalBar().getSize().x, SWT.DEFAULT).y);
    }
}
