package org.vesselight.render.internal;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.vesselight.render.Frame;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.Renderer;
import org.vesselight.render.Scene;
import org.vesselight.render.casting.CastPlan;
import org.vesselight.render.casting.DepthBounds;
import org.vesselight.render.casting.Survey;
import org.vesselight.volume.Progress;

/** Casts rays on all processors, which take patches of the picture in turn. */
@Component(service = Renderer.class)
public final class CpuRenderer implements Renderer {
    public static final String ID = "cpu";

    /** Small enough that the bricks under a patch stay in a processor's cache. */
    private static final int PATCH_TILES = 4;

    private final boolean skips;

    public CpuRenderer() {
        this(true);
    }

    private CpuRenderer(boolean skips) {
        this.skips = skips;
    }

    /** The reference that skipping is held to. */
    public static CpuRenderer withoutSkipping() {
        return new CpuRenderer(false);
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public int cachedVolumes() {
        return Math.max(Survey.count(), Bricks.volumeCount());
    }

    @Override
    public Frame render(Scene scene, FrameOptions options, Progress progress) {
        progress.checkCancelled();
        CastPlan plan = CastPlan.of(scene, options, skips);
        DepthBounds bounds = plan.depthBounds();
        Bricks bricks = new Bricks(plan);
        Frame frame = new Frame(options.width(), options.height(), new int[options.width() * options.height()], ID);
        int across = (bounds.columns() - 1) / PATCH_TILES + 1;
        int patches = across * ((bounds.rows() - 1) / PATCH_TILES + 1);
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(worker -> {
                    Ray ray = new Ray(plan);
                    Caster caster = Caster.of(plan, bricks, ray);
                    int patch = next.getAndIncrement();
                    while (patch < patches && !progress.isCancelled()) {
                        castPatch(
                                ray, caster, bounds, frame, patch % across * PATCH_TILES, patch / across * PATCH_TILES);
                        patch = next.getAndIncrement();
                        if (patch % across == 0) {
                            progress.report(Math.min(1, (double) patch / patches), "Rendering");
                        }
                    }
                });
        progress.checkCancelled();
        return frame;
    }

    private static void castPatch(Ray ray, Caster caster, DepthBounds bounds, Frame frame, int left, int top) {
        for (int row = top; row < Math.min(bounds.rows(), top + PATCH_TILES); row++) {
            for (int column = left; column < Math.min(bounds.columns(), left + PATCH_TILES); column++) {
                int at = 2 * (row * bounds.columns() + column);
                float nearMm = bounds.depthsMm()[at];
                float farMm = bounds.depthsMm()[at + 1];
                if (nearMm <= farMm) {
                    castTile(ray, caster, frame, column, row, nearMm, farMm);
                }
            }
        }
    }

    private static void castTile(Ray ray, Caster caster, Frame frame, int column, int row, float nearMm, float farMm) {
        int side = DepthBounds.TILE_PIXELS;
        for (int pixel = 0; pixel < side * side; pixel++) {
            int x = column * side + pixel % side;
            int y = row * side + pixel / side;
            if (x < frame.width() && y < frame.height() && ray.aim(x + 0.5, y + 0.5, nearMm, farMm)) {
                frame.pixels()[y * frame.width() + x] = caster.cast();
            }
        }
    }
}
