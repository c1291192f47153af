package org.vesselight.ui.stacks.internal;

import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.vesselight.stacks.HistogramStack;
import org.vesselight.stacks.StackSpec;
import org.vesselight.volume.Volume;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.Styles;

/** Builds the stack that is asked for, and shows its three panels or the reason why there is none. */
final class StackPlots extends Composite {
    private final Showing showing;
    private final LatestJob building = LatestJob.quiet("Build Histogram Stack").ownedBy(this);
    private final StackLayout pages = new StackLayout();
    private final SashForm panels = new SashForm(this, SWT.HORIZONTAL);
    private final Composite notice = new Composite(this, SWT.NONE);
    private final Label message = new Label(notice, SWT.WRAP | SWT.CENTER);

    StackPlots(Composite parent, Showing showing) {
        super(parent, SWT.NONE);
        this.showing = showing;
        setLayout(pages);
        new HeatMap(panels, showing);
        new Relief(panels, showing);
        new SlicePreview(panels, showing);
        panels.setWeights(48, 33, 19);
        GridLayoutFactory.swtDefaults().applyTo(notice);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, true)
                .hint(100, SWT.DEFAULT)
                .applyTo(message);
        showing.model().openVolume().onChange(this, () -> {
            say("", Styles.FAINT);
            build();
        });
        showing.regions().spec().onChange(this, this::build);
        build();
    }

    private void build() {
        Optional<Volume> volume = showing.model().volume();
        StackSpec spec = showing.regions().spec().get();
        if (volume.isEmpty()) {
            building.cancel();
            say("Open a series to see the histograms of its slices side by side, and pick out an organ.", Styles.FAINT);
            return;
        }
        building.submit(
                progress -> new Landscape(HistogramStack.of(volume.get(), spec, progress)),
                built -> {
                    showing.hovered().set(OptionalInt.empty());
                    showing.landscape().set(Optional.of(built));
                    pages.topControl = panels;
                    layout();
                },
                reason -> say(reason, Styles.WARNING));
    }

    private void say(String text, Styles style) {
        showing.hovered().set(OptionalInt.empty());
        showing.landscape().set(Optional.empty());
        message.setText(Dialogs.literal(text));
        style.applyTo(message);
        pages.topControl = notice;
        layout(true, true);
    }
}
