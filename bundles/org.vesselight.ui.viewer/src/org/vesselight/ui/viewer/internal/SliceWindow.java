package org.vesselight.ui.viewer.internal;

import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.vesselight.render.GreyWindow;
import org.vesselight.render.Slices;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.Property;

/** The grey window in force: the user's, or else the automatic one, which is worked out in the background. */
final class SliceWindow {
    /** A drag of this many points doubles the width, or moves the level by one width. */
    private static final double DRAG_POINTS = 200;

    private static final double WIDTH_RANGE = 1e4;

    private final CaseModel model;
    private final Property<Optional<GreyWindow>> automatic = new Property<>(Optional.empty());

    SliceWindow(Control owner, CaseModel model) {
        this.model = model;
        LatestJob job = LatestJob.quiet("Choosing a grey window").ownedBy(owner);
        Runnable choose = () -> {
            job.cancel();
            automatic.set(Optional.empty());
            model.volume()
                    .ifPresent(volume ->
                            job.submit(progress -> Optional.of(Slices.automaticWindow(volume)), automatic::set));
        };
        model.openVolume().onChange(owner, choose);
        choose.run();
    }

    Optional<GreyWindow> get() {
        return model.greyWindow().get().or(automatic::get);
    }

    void set(GreyWindow window) {
        model.greyWindow().set(Optional.of(window));
    }

    void onChange(Control owner, Runnable listener) {
        automatic.onChange(owner, listener);
        model.greyWindow().onChange(owner, listener);
    }

    /** Right widens and down darkens, in proportion to the window, so that it feels the same in any unit. */
    void drag(int dx, int dy) {
        automatic.get().ifPresent(usual -> {
            GreyWindow now = get().orElse(usual);
            double width = now.width() * Math.pow(2, dx / DRAG_POINTS);
            set(new GreyWindow(
                    now.level() + dy * now.width() / DRAG_POINTS,
                    Math.max(usual.width() / WIDTH_RANGE, Math.min(usual.width() * WIDTH_RANGE, width))));
        });
    }
}
