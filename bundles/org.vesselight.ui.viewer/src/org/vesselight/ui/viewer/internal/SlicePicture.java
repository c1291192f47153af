package org.vesselight.ui.viewer.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.vesselight.render.Camera;
import org.vesselight.render.Frame;
import org.vesselight.render.GreyWindow;
import org.vesselight.render.LabelLayer;
import org.vesselight.render.Scene;
import org.vesselight.render.Slices;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.volume.Volume;
import org.vesselight.workbench.FrameImages;
import org.vesselight.workbench.LatestJob;

/** The newest picture of one slice pane, drawn in the background one at a time so that a drag never starves it. */
final class SlicePicture {
    /** All that a picture depends on; {@code tint} is the function whose visible intensities are tinted. */
    record Request(
            Volume volume,
            Camera camera,
            GreyWindow window,
            Optional<TransferFunction> tint,
            List<LabelLayer> layers,
            int width,
            int height) {
        static Request of(ViewerState state, Scene scene, Camera camera, GreyWindow window, Point pixels) {
            return new Request(scene.volume(), camera, window, state.tint(), scene.layers(), pixels.x, pixels.y);
        }

        Frame draw() {
            return Slices.draw(volume, camera, window, layers, tint, width, height);
        }
    }

    record Shown(Request request, Image image) {}

    private final Control owner;
    private final LatestJob job;
    private Optional<Request> asked = Optional.empty();
    private Optional<Shown> shown = Optional.empty();

    SlicePicture(Control owner) {
        this.owner = owner;
        job = LatestJob.quiet("Drawing a slice");
        owner.addDisposeListener(event -> clear());
    }

    /** The last picture, for now. If it is not the one wanted, the owner is redrawn when there is a newer one. */
    Optional<Shown> get(Request wanted) {
        if (!job.running().get() && !asked.equals(Optional.of(wanted))) {
            asked = Optional.of(wanted);
            job.submit(progress -> wanted.draw(), frame -> {
                replace(Optional.of(new Shown(wanted, FrameImages.image(owner, frame))));
                owner.redraw();
            });
        }
        return shown.filter(last ->
                last.request().width() == wanted.width() && last.request().height() == wanted.height());
    }

    void clear() {
        job.cancel();
        asked = Optional.empty();
        replace(Optional.empty());
    }

    private void replace(Optional<Shown> next) {
        shown.ifPresent(old -> old.image().dispose());
        shown = next;
    }
}
