package org.vesselight.ui.grading.internal;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.vesselight.grading.PreparedCase;
import org.vesselight.grading.Stimulus;
import org.vesselight.grading.StudyImages;
import org.vesselight.render.Scene;
import org.vesselight.volume.Volume;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.Styles;
import org.vesselight.workbench.VolumeCanvas;

/** Shows the designer a case as readers will see it, under any of the methods. */
final class StimulusPreview {
    private final StudyImages images;
    private final Combo method;
    private final VolumeCanvas canvas;
    private final Label reasons;
    private final LatestJob job;
    private Optional<PreparedCase> shown = Optional.empty();
    private Optional<Volume> volume = Optional.empty();

    /** The picture joins a row of the page, and the reasons go below that row. */
    StimulusPreview(Composite parent, StudyImages images) {
        this.images = images;
        Composite column = Forms.grid(parent, 1);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(column);
        method = new Combo(column, SWT.READ_ONLY);
        method.setToolTipText("The method to look at");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(method);
        method.addListener(SWT.Selection, event -> draw());
        canvas = new VolumeCanvas(column);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        reasons = Forms.paragraph(parent.getParent(), Styles.FAINT, "");
        job = LatestJob.quiet("Loading a case").ownedBy(column);
    }

    void show(Optional<PreparedCase> prepared) {
        shown = prepared;
        volume = Optional.empty();
        job.cancel();
        canvas.clear();
        method.removeAll();
        method.setEnabled(prepared.isPresent());
        Forms.say(reasons, "If you are one of the readers, looking here weakens your blinding.");
        prepared.ifPresent(each -> {
            each.stimuli()
                    .forEach(stimulus -> method.add(
                            stimulus.method() + " (" + stimulus.verdict().id() + ")"));
            method.select(each.stimuli().indexOf(each.worst()));
            draw();
            job.submit(
                    progress -> images.load(each.images(), progress),
                    loaded -> {
                        volume = Optional.of(loaded);
                        draw();
                    },
                    message -> Forms.say(reasons, message));
        });
    }

    private void draw() {
        shown.ifPresent(each -> {
            Stimulus stimulus = each.stimuli().get(method.getSelectionIndex());
            Forms.say(reasons, String.join(" ", stimulus.reasons()));
            volume.ifPresent(loaded -> canvas.setScene(
                    Scene.of(loaded, stimulus.preset(), each.images().camera())));
        });
    }
}
