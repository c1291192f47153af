package org.vesselight.bench.internal;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.vesselight.render.Camera;
import org.vesselight.render.Frame;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.Renderers;
import org.vesselight.render.Scene;
import org.vesselight.transfer.Lighting;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.Rgb;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** Measures a vessel in a rendered picture, as a reader would with a ruler. */
final class RenderedWidth {
    /** A vessel of known diameter, and a direction to see it from with nothing beside it. */
    record Target(Vec3 centre, Vec3 axis, Vec3 view, double diameterMm) {}

    private static final double MM_PER_PIXEL = 0.05;
    private static final int ROWS = 32;

    /** Of white. A vessel that stands out less than this is lost in fog, or too faint to measure. */
    private static final double LEAST_CONTRAST = 0.05;

    private static final double MARGIN_MM = 6;

    private RenderedWidth() {}

    /** Rendered minus true width; empty if the picture shows no edge. Shading is off, because it darkens the rim. */
    static OptionalDouble errorMm(Renderers renderers, Volume volume, Preset preset, Target target) {
        int width = (int) ((target.diameterMm() + 2 * MARGIN_MM) / MM_PER_PIXEL);
        Camera camera = new Camera(target.centre(), target.view(), target.axis(), ROWS * MM_PER_PIXEL, false);
        Scene scene = Scene.of(volume, preset.withLighting(Lighting.NONE), camera);
        Frame frame = renderers.render(scene, FrameOptions.of(volume.grid(), width, ROWS), Progress.NONE);
        double[] profile = new double[width];
        for (int at = 0; at < frame.pixels().length; at++) {
            Rgb colour = Rgb.of(frame.pixels()[at]);
            profile[at % width] += Math.max(colour.red(), Math.max(colour.green(), colour.blue())) / ROWS;
        }
        return widthAtHalfHeight(profile, LEAST_CONTRAST).stream()
                .map(pixels -> pixels * MM_PER_PIXEL - target.diameterMm())
                .findFirst();
    }

    /** The reference for a real scan: the full width at half height of the values across the vessel's middle. */
    static double inSliceMm(Volume volume, Target rough) {
        Vec3 across = rough.view().cross(rough.axis()).unit();
        double[] profile = new double[(int) ((rough.diameterMm() + 2 * MARGIN_MM) / MM_PER_PIXEL)];
        for (int x = 0; x < profile.length; x++) {
            profile[x] = volume.valueAt(rough.centre().plus(across.times((x - profile.length / 2.0) * MM_PER_PIXEL)));
        }
        return widthAtHalfHeight(profile, 0).orElseThrow() * MM_PER_PIXEL;
    }

    /** How much of each side lies above half-way between the level in the middle and the level at that end. */
    private static OptionalDouble widthAtHalfHeight(double[] profile, double leastContrast) {
        int middle = profile.length / 2;
        int stretch = (int) (1 / MM_PER_PIXEL);
        double inside = mean(profile, middle - stretch / 2, stretch);
        int pixels = -1;
        for (int direction : new int[] {-1, 1}) {
            double outside = mean(profile, direction < 0 ? 0 : profile.length - stretch, stretch);
            if (inside - outside <= leastContrast) {
                return OptionalDouble.empty();
            }
            for (int x = middle; x >= 0 && x < profile.length; x += direction) {
                pixels += profile[x] > (inside + outside) / 2 ? 1 : 0;
            }
        }
        return OptionalDouble.of(Math.max(0, pixels));
    }

    private static double mean(double[] values, int from, int count) {
        return Arrays.stream(values, from, from + count).average().orElseThrow();
    }
}
