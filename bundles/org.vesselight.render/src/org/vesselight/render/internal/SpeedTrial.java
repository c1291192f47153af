package org.vesselight.render.internal;

import java.util.SplittableRandom;
import org.vesselight.render.Camera;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.Renderer;
import org.vesselight.render.Scene;
import org.vesselight.render.StandardView;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Lighting;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** Times two renderers on a shaded lattice of tubes in noise. A driver's name would not tell which is faster. */
public final class SpeedTrial {
    private static final int SIDE_VOXELS = 96;
    private static final int TUBE_PERIOD = 32;
    private static final int SIDE_PIXELS = 512;
    private static final int MOST_FRAMES = 10;
    private static final long LONGEST_NANOS = 700_000_000;

    private SpeedTrial() {}

    /** How many frames the challenger draws in the time of one of the holder's. Blocks for up to a few seconds. */
    public static double speed(Renderer challenger, Renderer holder) {
        Volume volume = tubes();
        Preset preset = Preset.of("Trial", TransferFunction.thesisRamp(new Breakpoints(300, 700)))
                .withLighting(Lighting.GLOSSY);
        Scene scene = Scene.of(
                volume,
                preset,
                Camera.fitting(volume.grid(), StandardView.ANTERIOR).orbited(Vec3.SUPERIOR, 0.5));
        double challengerNanos = bestNanos(challenger, scene);
        return bestNanos(holder, scene) / challengerNanos;
    }

    /** The first frame starts the device, and the next few wait for the compiler, so only the best counts. */
    private static long bestNanos(Renderer renderer, Scene scene) {
        FrameOptions options = FrameOptions.of(scene.volume().grid(), SIDE_PIXELS, SIDE_PIXELS);
        renderer.render(scene, options, Progress.NONE);
        long best = Long.MAX_VALUE;
        long spent = 0;
        for (int frame = 0; frame < MOST_FRAMES && spent < LONGEST_NANOS; frame++) {
            long start = System.nanoTime();
            renderer.render(scene, options, Progress.NONE);
            long nanos = Math.max(1, System.nanoTime() - start);
            best = Math.min(best, nanos);
            spent += nanos;
        }
        return best;
    }

    private static Volume tubes() {
        Grid grid = Grid.axial(SIDE_VOXELS, SIDE_VOXELS, SIDE_VOXELS, new Vec3(1, 1, 1));
        SplittableRandom random = new SplittableRandom(1);
        char[] codes = new char[grid.voxelCount()];
        for (int at = 0; at < codes.length; at++) {
            int i = at % TUBE_PERIOD - TUBE_PERIOD / 2;
            int j = at / SIDE_VOXELS % TUBE_PERIOD - TUBE_PERIOD / 2;
            codes[at] = (char) (Math.max(0, 1000 - 25 * (i * i + j * j)) + random.nextInt(200));
        }
        return Volume.ofCodes(grid, codes, ValueScale.IDENTITY);
    }
}
