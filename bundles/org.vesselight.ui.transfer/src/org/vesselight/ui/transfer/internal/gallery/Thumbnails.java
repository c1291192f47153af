package org.vesselight.ui.transfer.internal.gallery;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.vesselight.render.Camera;
import org.vesselight.render.Clipping;
import org.vesselight.render.Frame;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.Renderers;
import org.vesselight.render.Scene;
import org.vesselight.transfer.RenderMode;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.LatestJob;

/** Draws the tiles one at a time, from the 3D view's camera once it has come to rest, and only while they can be seen. */
final class Thumbnails {
    private static final int REST_MS = 400;

    /** All that a tile's picture depends on, besides its offer. */
    private record Look(Camera camera, Clipping clipping, RenderMode mode, int pixels) {}

    private record Drawn(Offer.Outcome outcome, Frame frame) {}

    private final Control gallery;
    private final CaseModel model;
    private final Renderers renderers;
    private final Supplier<List<Tile>> inView;
    private final LatestJob job;
    private final Map<Tile, Look> drawn = new HashMap<>();
    private final Runnable wake = this::wake;
    private boolean waiting;

    Thumbnails(Control gallery, CaseModel model, Renderers renderers, Supplier<List<Tile>> inView) {
        this.gallery = gallery;
        this.model = model;
        this.renderers = renderers;
        this.inView = inView;
        job = LatestJob.quiet("Drawing the gallery").ownedBy(gallery);
        model.onSceneChange(gallery, this::drawAtRest);
    }

    /** For when the tiles are replaced. */
    void forget() {
        job.cancel();
        drawn.clear();
    }

    void drawAtRest() {
        waiting = true;
        gallery.getDisplay().timerExec(REST_MS, wake);
    }

    private void wake() {
        waiting = false;
        drawNext();
    }

    void drawNext() {
        if (waiting || job.running().get() || gallery.isDisposed() || !gallery.isVisible()) {
            return;
        }
        model.scene()
                .ifPresent(scene -> inView.get().stream()
                        .filter(tile -> !look(scene, tile).equals(drawn.get(tile)))
                        .findFirst()
                        .ifPresent(tile -> draw(scene, tile)));
    }

    private static Look look(Scene scene, Tile tile) {
        return new Look(scene.camera(), scene.clipping(), scene.preset().mode(), tile.picturePixels());
    }

    private void draw(Scene scene, Tile tile) {
        Look look = look(scene, tile);
        Optional<Offer.Outcome> known = tile.outcome();
        drawn.put(tile, look);
        job.submit(
                progress -> {
                    Offer.Outcome outcome =
                            known.orElseGet(() -> tile.offer().work().apply(scene.volume(), progress));
                    Scene shown = scene.withPreset(outcome.preset(look.mode())).withLayers(List.of());
                    return new Drawn(
                            outcome,
                            renderers.render(
                                    shown,
                                    FrameOptions.of(scene.volume().grid(), look.pixels(), look.pixels()),
                                    progress));
                },
                made -> {
                    tile.show(made.outcome(), made.frame());
                    drawNext();
                },
                message -> {
                    tile.showFailure(message);
                    drawNext();
                });
    }
}
