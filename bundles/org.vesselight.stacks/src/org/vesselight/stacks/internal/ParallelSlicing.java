package org.vesselight.stacks.internal;

import java.util.function.Consumer;
import org.vesselight.render.Camera;
import org.vesselight.render.SlicePlane;
import org.vesselight.stacks.StackSlice;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** Slabs one voxel thick along a patient axis, in rising order. Where the volume is stored so, they are its slices. */
final class ParallelSlicing implements Slicing {
    private static final int MOST_SLICES = 4096;

    private final Scope scope;
    private final Vec3 normal;
    private final Camera view;
    private final double firstMm;
    private final double thicknessMm;
    private final int count;
    private final Vec3 slicesPerUnit;
    private final double middleSlice;

    ParallelSlicing(Grid grid, SlicePlane plane, Scope scope) {
        this.scope = scope;
        normal = plane.normal();
        view = plane.fitting(grid, grid.centre(), 1, 1);
        Grid box = scope.box();
        double middleMm = scope.centre().dot(normal);
        double boxMm = box.centre().dot(normal);
        firstMm = Math.max(boxMm - box.extentMm(normal) / 2, middleMm - scope.reachMm(normal));
        double spanMm =
                Math.max(0, Math.min(boxMm + box.extentMm(normal) / 2, middleMm + scope.reachMm(normal)) - firstMm);
        thicknessMm = Math.max(plane.spacingMm(grid), spanMm / (MOST_SLICES - 1));
        count = (int) Math.round(spanMm / thicknessMm) + 1;
        slicesPerUnit = scope.along(normal).times(1 / thicknessMm);
        middleSlice = (middleMm - firstMm) / thicknessMm;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public int sliceOf(double u, double v, double w) {
        double slice = middleSlice + u * slicesPerUnit.x() + v * slicesPerUnit.y() + w * slicesPerUnit.z();
        return Math.max(0, Math.min(count - 1, (int) (slice + 0.5)));
    }

    @Override
    public StackSlice slice(int index) {
        double position = firstMm + index * thicknessMm;
        Vec3 centre = scope.centre().plus(normal.times(position - scope.centre().dot(normal)));
        return new StackSlice(
                position,
                centre,
                view.right(),
                view.up(),
                2 * scope.reachMm(view.right()),
                2 * scope.reachMm(view.up()));
    }

    @Override
    public Consumer<PixelSink> pixels(Volume volume, Progress progress) {
        char[] codes = volume.codes();
        return sink -> scope.forEachInBox(progress, (inBox, inGrid, u, v, w) -> {
            if (scope.contains(u, v, w)) {
                sink.accept(sliceOf(u, v, w), codes[inGrid], u * u + v * v + w * w);
            }
        });
    }
}
