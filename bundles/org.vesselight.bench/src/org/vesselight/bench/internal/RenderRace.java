package org.vesselight.bench.internal;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import javax.imageio.ImageIO;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.render.Camera;
import org.vesselight.render.Frame;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.Renderer;
import org.vesselight.render.Renderers;
import org.vesselight.render.Scene;
import org.vesselight.render.StandardView;
import org.vesselight.text.JsonValue;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Lighting;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.RenderMode;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** Both renderers beside both of VTK's, on the same orbit: 512 by 512 pixels of 0.8 mm, and a step of 0.5 mm. */
final class RenderRace {
    private static final int SIDE = 512;
    private static final double MM_PER_PIXEL = 0.8;
    private static final FrameOptions OPTIONS = new FrameOptions(SIDE, SIDE, 0.5, true);
    private static final double WALL_SHARE = 0.6;
    private static final double FOG_UNIT_MM = 6;
    private static final String NONE = "-";

    private final Bench bench;
    private final Renderers renderers;
    private final Volume volume;
    private final int frames;

    /** @param median the median frame after the first, in ms */
    private record Lap(double median, Frame first) {}

    RenderRace(Bench bench, Renderers renderers, Volume volume, int frames) {
        this.bench = bench;
        this.renderers = renderers;
        this.volume = volume;
        this.frames = frames;
    }

    /** @param e1 the mean of the darker of the thesis's two gammas */
    void run(double e1, double lumen) {
        VolumeFiles.write(volume, bench.scratch().resolve("volume.nii"));
        bench.row(
                "Scene, median ms",
                "CPU",
                "GL",
                "VTK CPU",
                "VTK GL",
                "CPU x best VTK",
                "GL x VTK GL",
                "CPU dB",
                "GL dB");
        Breakpoints wall = new Breakpoints(WALL_SHARE * lumen, lumen);
        Breakpoints fog = new Breakpoints(e1, lumen);
        race("Ramp from the wall, shaded", wall, ramp(wall).withLighting(Lighting.HEADLIGHT));
        race("Ramp from E1, 6 mm, unshaded", fog, ramp(fog).withUnitDistanceMm(FOG_UNIT_MM));
        race("MIP, ramp from E1", fog, ramp(fog).withMode(RenderMode.MIP));
    }

    private static Preset ramp(Breakpoints breakpoints) {
        return Preset.of("Ramp", TransferFunction.thesisRamp(breakpoints));
    }

    private void race(String name, Breakpoints ramp, Preset preset) {
        Lap cpu = lap(renderers.withId("cpu"), preset);
        Lap gl = lap(renderers.withId("gl"), preset);
        Optional<JsonValue> vtk = vtk(ramp, preset);
        if (vtk.isEmpty()) {
            bench.row(name, cpu.median, gl.median, NONE, NONE, NONE, NONE, NONE, NONE);
            return;
        }
        double vtkCpu = vtk.get().get("cpu").number();
        double vtkGl = vtk.get().get("gl").number();
        bench.row(
                name,
                cpu.median,
                gl.median,
                vtkCpu,
                vtkGl,
                Math.min(vtkCpu, vtkGl) / cpu.median,
                vtkGl / gl.median,
                psnrAgainstVtkGl(cpu.first),
                psnrAgainstVtkGl(gl.first));
    }

    private Lap lap(Renderer renderer, Preset preset) {
        Frame first = draw(renderer, preset, 0);
        AtomicInteger next = new AtomicInteger();
        Bench.warmUp(() -> draw(renderer, preset, next.getAndIncrement()));
        next.set(1);
        return new Lap(Bench.medianMs(0, frames - 1, () -> draw(renderer, preset, next.getAndIncrement())), first);
    }

    private Frame draw(Renderer renderer, Preset preset, int frame) {
        Camera camera = Camera.fitting(volume.grid(), StandardView.ANTERIOR)
                .withFieldMm(SIDE * MM_PER_PIXEL)
                .orbited(Vec3.SUPERIOR, 2 * Math.PI * frame / frames);
        return renderer.render(Scene.of(volume, preset, camera), OPTIONS, Progress.NONE);
    }

    private Optional<JsonValue> vtk(Breakpoints ramp, Preset preset) {
        Path script = Path.of(System.getenv().getOrDefault("VESSELIGHT_PEERS", ""), "vtk_frames.py");
        List<String> command = new ArrayList<>(List.of(
                // VTK needs a display, and Mesa must not be told that there is none.
                "env",
                "-u",
                "EGL_PLATFORM",
                "xvfb-run",
                "-a",
                "/usr/bin/python3",
                script.toString(),
                bench.scratch().resolve("volume.nii").toString(),
                Double.toString(ramp.low()),
                Double.toString(ramp.high()),
                "--unit-mm=" + preset.unitDistanceMm(),
                "--frames=" + frames,
                "--png=" + bench.scratch().resolve("vtk")));
        if (preset.lighting().shaded()) {
            command.add("--shade");
        }
        if (preset.mode() == RenderMode.MIP) {
            command.add("--mip");
        }
        return bench.peer(command).map(output -> JsonValue.parse(output.substring(output.lastIndexOf('{'))));
    }

    private double psnrAgainstVtkGl(Frame frame) {
        try {
            BufferedImage picture =
                    ImageIO.read(bench.scratch().resolve("vtk-gl.png").toFile());
            int[] theirs = picture.getRGB(0, 0, SIDE, SIDE, new int[SIDE * SIDE], 0, SIDE);
            double squares = 0;
            for (int at = 0; at < theirs.length; at++) {
                squares += Math.pow((theirs[at] & 255) - (frame.pixels()[at] & 255), 2);
            }
            return 10 * Math.log10(255.0 * 255 * theirs.length / squares);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
