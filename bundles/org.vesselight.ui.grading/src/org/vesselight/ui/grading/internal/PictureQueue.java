package org.vesselight.ui.grading.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.vesselight.grading.PreparedCase;
import org.vesselight.grading.Showing;
import org.vesselight.grading.StudyImages;
import org.vesselight.render.Frame;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.Renderers;
import org.vesselight.render.Scene;
import org.vesselight.transfer.Preset;
import org.vesselight.volume.Volume;
import org.vesselight.workbench.FrameImages;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.Services;
import org.vesselight.workbench.VolumeCanvas;

/** Loads and renders the picture that is wanted now, and then the one that will be wanted next. */
final class PictureQueue {
    /** A stimulus at its start camera, ready to paint. */
    record Picture(Showing showing, Scene scene, Frame frame) {}

    private final StudyImages images;
    private final Renderers renderers = Services.get(Renderers.class);
    private final Map<String, PreparedCase> cases = new HashMap<>();

    private final LatestJob job;
    private final Consumer<Picture> ready;
    private final Runnable failed;
    private volatile Point pixels;
    private Optional<Showing> wanted = Optional.empty();
    private Optional<Showing> next = Optional.empty();
    private Optional<Showing> underWay = Optional.empty();
    private Optional<Picture> current = Optional.empty();
    private Optional<Picture> ahead = Optional.empty();

    /** @param failed is told no reason, because reasons name files and files name patients */
    PictureQueue(
            StudyImages images, List<PreparedCase> all, VolumeCanvas canvas, Consumer<Picture> ready, Runnable failed) {
        this.images = images;

        this.ready = ready;
        this.failed = failed;
        pixels = FrameImages.pixelSize(canvas);
        canvas.addListener(SWT.Resize, event -> pixels = FrameImages.pixelSize(canvas));
        all.forEach(each -> cases.put(each.name(), each));
        job = LatestJob.quiet("Preparing a picture").ownedBy(canvas);
    }

    /** Drops any earlier wish. The picture may be handed over before this returns. */
    void want(Optional<Showing> now, Optional<Showing> afterwards) {
        wanted = now;
        next = afterwards;
        Optional<Picture> waiting = ahead.filter(picture -> now.equals(Optional.of(picture.showing())));
        if (waiting.isPresent()) {
            ahead = Optional.empty();
            arrived(waiting.get());
        } else {
            now.ifPresent(this::prepare);
        }
    }

    private void arrived(Picture picture) {
        if (!wanted.equals(Optional.of(picture.showing()))) {
            ahead = Optional.of(picture);
            return;
        }
        wanted = Optional.empty();
        current = Optional.of(picture);
        ready.accept(picture);
    }

    /** Call it once the wanted picture is on the screen, so that the next does not compete with it. */
    void lookAhead() {
        if (!ahead.map(Picture::showing).equals(next)) {
            ahead = Optional.empty();
            next.ifPresent(this::prepare);
        }
    }

    private void prepare(Showing showing) {
        if (underWay.equals(Optional.of(showing))) {
            return;
        }
        underWay = Optional.of(showing);
        PreparedCase prepared = Objects.requireNonNull(cases.get(showing.caseName()));
        Preset preset = prepared.stimuli().stream()
                .filter(each -> each.method().equals(showing.method()))
                .findFirst()
                .orElseThrow()
                .preset();
        Optional<Volume> loaded = current.filter(
                        picture -> picture.showing().caseName().equals(showing.caseName()))
                .map(picture -> picture.scene().volume());

        job.submit(
                progress -> {
                    Volume volume = loaded.orElseGet(() -> images.load(prepared.images(), progress));
                    Point size = pixels;
                    // Nothing that draws the scene should be able to give the method away.
                    Scene scene = Scene.of(
                            volume,
                            preset.withName("Stimulus"),
                            prepared.images().camera());
                    return new Picture(
                            showing,
                            scene,
                            renderers.render(scene, FrameOptions.of(volume.grid(), size.x, size.y), progress));
                },
                picture -> {
                    underWay = Optional.empty();
                    arrived(picture);
                },
                reason -> {
                    underWay = Optional.empty();
                    if (wanted.equals(Optional.of(showing))) {
                        failed.run();
                    }
                });
    }
}
