package org.vesselight.bench.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.phantom.RenalPhantom;
import org.vesselight.render.Camera;
import org.vesselight.render.DraftQuality;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.Renderers;
import org.vesselight.render.Scene;
import org.vesselight.render.StandardView;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/** Drags on the CPU, in a view as large as a full-HD workbench's, at the quality that the view would choose. */
@Component(service = Benchmark.class)
public final class InteractionBenchmark implements Benchmark {
    private static final int WIDTH = 1200;
    private static final int HEIGHT = 700;
    private static final int SETTLING_FRAMES = 30;
    private static final int FRAMES = 60;

    private final Renderers renderers;
    private final TransferMethods methods;

    private record Drag(double medianMs, double slowMs, FrameOptions draft) {}

    @Activate
    public InteractionBenchmark(@Reference Renderers renderers, @Reference TransferMethods methods) {
        this.renderers = renderers;
        this.methods = methods;
    }

    @Override
    public String name() {
        return "render-interaction";
    }

    @Override
    public void run(Bench bench) {
        bench.row("Volume", "Method", "Turning, frames/s", "Draft", "Edit ms", "Edit ms, 95 %", "Full frame ms");
        measure(bench, "512 x 512 x 64", RenalPhantom.standard().generate().volume(), StandardView.ANTERIOR);
        bench.data("angio/vmtk_aorta_mra/aorta.mha")
                .ifPresent(file -> measure(bench, "Real aorta", VolumeFiles.read(file), StandardView.INFERIOR));
        Volume large =
                RenalPhantom.standard().withSize(512, 512, 640).generate().volume();
        measure(bench, "512 x 512 x 640", large, StandardView.ANTERIOR);
    }

    private void measure(Bench bench, String name, Volume volume, StandardView view) {
        FrameOptions full = FrameOptions.of(volume.grid(), WIDTH, HEIGHT);
        for (String method : List.of("auto", "ml-vrt")) {
            Estimate estimate = methods.estimate(method, new Settings(Map.of()), volume, Progress.NONE);
            Preset preset = estimate.preset();
            Scene scene = Scene.of(volume, preset, Camera.fitting(volume.grid(), view));
            double fullMs = Bench.medianMs(2, 3, () -> draw(scene, full));
            Drag turning = drag(full, frame -> scene.withCamera(scene.camera().orbited(view.up(), 0.07 * frame)));
            double nudge =
                    (estimate.breakpoints().high() - estimate.breakpoints().low()) / 400;
            Drag editing = drag(
                    full,
                    frame -> scene.withPreset(
                            preset.withFunction(preset.function().rescaled(1, -nudge * frame))));
            bench.row(
                    name,
                    method,
                    1000 / turning.medianMs,
                    turning.draft.width() + " x " + turning.draft.height(),
                    editing.medianMs,
                    editing.slowMs,
                    fullMs);
        }
    }

    private Drag drag(FrameOptions full, IntFunction<Scene> scenes) {
        DraftQuality quality = new DraftQuality();
        double[] times = new double[SETTLING_FRAMES + FRAMES];
        for (int frame = 0; frame < times.length; frame++) {
            Scene scene = scenes.apply(frame);
            FrameOptions draft = quality.draftOf(full);
            times[frame] = Bench.medianMs(0, 1, () -> draw(scene, draft));
            quality.took(times[frame], draft, full);
        }
        Arrays.sort(times, SETTLING_FRAMES, times.length);
        return new Drag(
                times[SETTLING_FRAMES + FRAMES / 2], times[SETTLING_FRAMES + FRAMES * 95 / 100], quality.draftOf(full));
    }

    private void draw(Scene scene, FrameOptions options) {
        renderers.withId("cpu").render(scene, options, Progress.NONE);
    }
}
