package org.vesselight.ui.series.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.vesselight.render.Camera;
import org.vesselight.render.SlicePlane;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;

/** Cameras for slices as they were acquired, oblique or not, turned the way their nearest patient plane is read. */
final class StoredSlices {
    private StoredSlices() {}

    static Camera facing(Grid grid, int k, int width, int height) {
        Vec3 normal = grid.stepI().cross(grid.stepJ()).unit();
        Camera usual = Collections.max(
                        List.of(SlicePlane.values()),
                        Comparator.comparingDouble(
                                plane -> Math.abs(plane.normal().dot(normal))))
                .fitting(grid, grid.centre(), width, height);
        Vec3 across = grid.stepI().times(grid.nx());
        Vec3 down = grid.stepJ().times(grid.ny());
        boolean columnsUpright =
                Math.abs(down.unit().dot(usual.up())) >= Math.abs(across.unit().dot(usual.up()));
        Vec3 tall = columnsUpright ? down : across;
        Vec3 wide = columnsUpright ? across : down;
        double mmPerPixel = Math.max(wide.length() / width, tall.length() / height);
        return new Camera(
                grid.toPatient((grid.nx() - 1) / 2.0, (grid.ny() - 1) / 2.0, k),
                towards(normal, usual.forward()),
                towards(tall.unit(), usual.up()),
                mmPerPixel * Math.min(width, height),
                false);
    }

    private static Vec3 towards(Vec3 axis, Vec3 direction) {
        return axis.dot(direction) < 0 ? axis.times(-1) : axis;
    }
}
