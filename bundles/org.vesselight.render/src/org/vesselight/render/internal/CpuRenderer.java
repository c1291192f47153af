package org.vesselight.render.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.vesselight.render.Frame;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.Renderer;
import org.vesselight.render.Scene;
import org.vesselight.transfer.Lighting;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.RenderMode;
import org.vesselight.transfer.Rgb;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** Casts rays on all processors. */
@Component(service = Renderer.class)
public final class CpuRenderer implements Renderer {
    public static final String ID = "cpu";

    private record Hit(Rgb colour, Optional<Vec3> position) {}

    @Override
    public String id() {
        return ID;
    }

    @Override
    public Frame render(Scene scene, FrameOptions options, Progress progress) {
        int width = options.width();
        int[] pixels = new int[width * options.height()];
        IntStream.range(0, options.height()).parallel().forEach(y -> {
            for (int x = 0; x < width && !progress.isCancelled(); x++) {
                pixels[y * width + x] =
                        cast(scene, options, x + 0.5, y + 0.5).colour().packed();
            }
        });
        progress.checkCancelled();
        return new Frame(width, options.height(), pixels, ID);
    }

    public static Optional<Vec3> pick(Scene scene, double x, double y, int width, int height) {
        return cast(scene, FrameOptions.of(scene.volume().grid(), width, height), x, y)
                .position();
    }

    private static Hit cast(Scene scene, FrameOptions options, double x, double y) {
        Volume volume = scene.volume();
        Grid grid = volume.grid();
        Preset preset = scene.preset();
        Vec3 through = scene.camera().unproject(x, y, options.width(), options.height());
        Vec3 direction = scene.camera().rayThrough(through);
        Vec3 origin = grid.toIndex(through);
        Vec3 along = grid.toIndexDirection(direction);
        Vec3 last = new Vec3(grid.nx() - 1, grid.ny() - 1, grid.nz() - 1);
        double near = Double.NEGATIVE_INFINITY;
        double far = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            double a = (scene.clipping().cropFrom().get(axis) * last.get(axis) - origin.get(axis)) / along.get(axis);
            double b = (scene.clipping().cropTo().get(axis) * last.get(axis) - origin.get(axis)) / along.get(axis);
            near = Math.max(near, Math.min(a, b));
            far = Math.min(far, Math.max(a, b));
        }
        boolean mip = preset.mode() != RenderMode.COMPOSITE && preset.mode() != RenderMode.ISOSURFACE;
        double[] sum = new double[3];
        double clear = 1;
        double best = mip ? Double.NEGATIVE_INFINITY : 0;
        Optional<Vec3> position = Optional.empty();
        for (double t = near; t < far && clear > 0.01; t += options.stepMm()) {
            Vec3 at = origin.plus(along.times(t));
            double value = volume.interpolate(at.x(), at.y(), at.z());
            double alpha = mip ? 0 : preset.function().opacityAt(value);
            if (alpha > 0) {
                alpha = clear * (1 - Math.pow(1 - alpha, options.stepMm() / preset.unitDistanceMm()));
                Rgb colour = preset.function().colourAt(value);
                double weight = alpha * light(volume, preset.lighting(), at, direction);
                sum[0] += weight * colour.red();
                sum[1] += weight * colour.green();
                sum[2] += weight * colour.blue();
                clear -= alpha;
            }
            if ((mip ? value : alpha) > best) {
                best = mip ? value : alpha;
                position = Optional.of(through.plus(direction.times(t)));
            }
        }
        return new Hit(mip ? preset.function().colourAt(best) : new Rgb(sum[0], sum[1], sum[2]), position);
    }

    private static double light(Volume volume, Lighting lighting, Vec3 at, Vec3 direction) {
        if (!lighting.shaded()) {
            return 1;
        }
        Grid grid = volume.grid();
        Vec3 normal = new Vec3(
                slope(volume, at, grid.toIndexDirection(Vec3.LEFT)),
                slope(volume, at, grid.toIndexDirection(Vec3.POSTERIOR)),
                slope(volume, at, grid.toIndexDirection(Vec3.SUPERIOR)));
        return lighting.ambient() + lighting.diffuse() * Math.abs(normal.unit().dot(direction));
    }

    private static double slope(Volume volume, Vec3 at, Vec3 by) {
        return volume.interpolate(at.x() + by.x(), at.y() + by.y(), at.z() + by.z())
                - volume.interpolate(at.x() - by.x(), at.y() - by.y(), at.z() - by.z());
    }
}
