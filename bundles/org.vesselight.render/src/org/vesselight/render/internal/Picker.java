package org.vesselight.render.internal;

import java.util.Optional;
import java.util.OptionalInt;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.Scene;
import org.vesselight.render.casting.CastPlan;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;

/** Follows one ray with the CPU's casters, whichever renderer drew the picture. */
public final class Picker {
    private static final double ANY_DEPTH_MM = 1e12;

    private Picker() {}

    public static Optional<Vec3> pick(Scene scene, double x, double y, int width, int height) {
        Grid grid = scene.volume().grid();
        CastPlan plan = CastPlan.of(scene, FrameOptions.of(grid, width, height), true);
        Ray ray = new Ray(plan);
        if (!ray.aim(x, y, -ANY_DEPTH_MM, ANY_DEPTH_MM)) {
            return Optional.empty();
        }
        OptionalInt sample = Caster.of(plan, new Bricks(plan), ray).pick();
        if (sample.isEmpty()) {
            return Optional.empty();
        }
        Vec3 voxel = ray.voxelOf(sample.getAsInt());
        return Optional.of(grid.toPatient(voxel.x(), voxel.y(), voxel.z()));
    }
}
