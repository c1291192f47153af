package org.vesselight.workbench.internal;

import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.vesselight.render.DraftQuality;
import org.vesselight.render.Frame;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.Renderers;
import org.vesselight.render.Scene;
import org.vesselight.workbench.FrameImages;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.Services;

/**
 * Keeps frames coming for a scene that keeps changing: a draft of the newest scene, one after another, and a full frame
 * once it rests. A change cancels a slow full frame but never a draft, or a steady drag would show nothing. Used on the
 * UI thread.
 */
public final class FrameLoop {
    private static final int REST_MS = 110;

    /** A frame and what it shows. */
    public record Result(Scene scene, Frame frame, boolean fullQuality) {}

    private record Request(Scene scene, FrameOptions full) {}

    private record Timed(Frame frame, double milliseconds) {}

    private final Control owner;
    private final Consumer<Result> done;
    private final Consumer<String> failed;
    private final LatestJob job;
    private final DraftQuality quality = new DraftQuality();
    private final Runnable refine = this::refine;
    private @Nullable Request wanted;
    private boolean drafting;

    public FrameLoop(Control owner, Consumer<Result> done, Consumer<String> failed) {
        this.owner = owner;
        this.done = done;
        this.failed = failed;
        job = LatestJob.quiet("Rendering").ownedBy(owner);
        owner.addDisposeListener(event -> stop());
    }

    /** Does nothing if this scene was last asked for at the owner's present size. */
    public void request(Scene scene) {
        Request request = new Request(scene, fullOptions(scene));
        if (!request.equals(wanted)) {
            wanted = request;
            if (!drafting) {
                draft(request);
            }
        }
    }

    public FrameOptions fullOptions(Scene scene) {
        Point size = FrameImages.pixelSize(owner);
        return FrameOptions.of(scene.volume().grid(), size.x, size.y);
    }

    /** Takes a full frame that was rendered elsewhere as the answer for its scene, while the size holds. */
    public void adopt(Scene scene, Frame frame) {
        stop();
        wanted = new Request(scene, FrameOptions.of(scene.volume().grid(), frame.width(), frame.height()));
        done.accept(new Result(scene, frame, true));
    }

    /** No frame that was asked for so far will arrive. */
    public void stop() {
        wanted = null;
        drafting = false;
        job.cancel();
        owner.getDisplay().timerExec(-1, refine);
    }

    private void draft(Request request) {
        owner.getDisplay().timerExec(-1, refine);
        drafting = true;
        start(request, quality.draftOf(request.full()));
    }

    private void refine() {
        Request request = wanted;
        if (request != null) {
            start(request, request.full());
        }
    }

    private void start(Request request, FrameOptions options) {
        Renderers renderers = Services.get(Renderers.class);
        job.submit(
                progress -> {
                    long start = System.nanoTime();
                    Frame frame = renderers.render(request.scene(), options, progress);
                    return new Timed(frame, (System.nanoTime() - start) / 1e6);
                },
                timed -> {
                    // A full frame costs less for each pixel, and would talk the next draft up.
                    if (drafting) {
                        quality.took(timed.milliseconds(), options, request.full());
                    }
                    boolean full = options.equals(request.full());
                    goOn(request, !full);
                    done.accept(new Result(request.scene(), timed.frame(), full));
                },
                message -> {
                    goOn(request, false);
                    failed.accept(message);
                });
    }

    private void goOn(Request finished, boolean needsRefining) {
        drafting = false;
        Request next = wanted;
        if (next != null && !next.equals(finished)) {
            draft(next);
        } else if (needsRefining) {
            owner.getDisplay().timerExec(REST_MS, refine);
        }
    }
}
