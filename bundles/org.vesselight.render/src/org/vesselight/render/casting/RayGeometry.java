package org.vesselight.render.casting;

import org.vesselight.render.Camera;
import org.vesselight.render.Clipping;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.Scene;
import org.vesselight.transfer.RenderMode;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;

/**
 * A frame's rays in voxel indices. The ray of a pixel u mm right of and v mm above the target passes through {@code
 * target + u·right + v·up} along {@code forward + convergence·(u·right + v·up)}. Its first sample lies where it enters
 * what the clipping keeps.
 *
 * @param right the change of index for each millimetre; {@code up} and {@code forward} likewise
 * @param convergence one over the eye's distance in millimetres; 0 for parallel rays
 * @param planeNormal a position p is kept if {@code planeNormal·p <= planeOffset}
 * @param nearMm the least depth behind the target that is drawn
 */
public record RayGeometry(
        Vec3 target,
        Vec3 right,
        Vec3 up,
        Vec3 forward,
        double mmPerPixel,
        double convergence,
        Vec3 cropLow,
        Vec3 cropHigh,
        Vec3 planeNormal,
        double planeOffset,
        double nearMm,
        double farMm) {
    /** Rays that run along a face of the crop box count as inside, whichever way they are rounded. */
    private static final double SLACK_VOXELS = 0.002;

    private static final double UNBOUNDED_MM = 1e12;

    static RayGeometry of(Scene scene, FrameOptions options) {
        Grid grid = scene.volume().grid();
        Camera camera = scene.camera();
        Clipping clipping = scene.clipping();
        Clipping.Plane plane = clipping.plane().orElse(new Clipping.Plane(Vec3.ZERO, Vec3.ZERO));
        Vec3 normal = plane.normal().unit();
        double eyeMm = camera.perspective() ? camera.eye().distanceTo(camera.target()) : UNBOUNDED_MM;
        double halfSlabMm = scene.preset().mode() == RenderMode.SLAB_MIP ? clipping.slabMm() / 2 : UNBOUNDED_MM;
        return new RayGeometry(
                grid.toIndex(camera.target()),
                grid.toIndexDirection(camera.right()),
                grid.toIndexDirection(camera.up()),
                grid.toIndexDirection(camera.forward()),
                camera.mmPerPixel(options.width(), options.height()),
                camera.perspective() ? 1 / eyeMm : 0,
                corner(grid, clipping.cropFrom(), -SLACK_VOXELS),
                corner(grid, clipping.cropTo(), SLACK_VOXELS),
                new Vec3(normal.dot(grid.stepI()), normal.dot(grid.stepJ()), normal.dot(grid.stepK())),
                normal.dot(plane.point().minus(grid.origin())) + SLACK_VOXELS * grid.smallestSpacingMm(),
                -Math.min(eyeMm, halfSlabMm),
                halfSlabMm);
    }

    private static Vec3 corner(Grid grid, Vec3 share, double slack) {
        return new Vec3(
                along(share.x(), grid.nx()) + slack,
                along(share.y(), grid.ny()) + slack,
                along(share.z(), grid.nz()) + slack);
    }

    private static double along(double share, int size) {
        return Math.max(0, Math.min(1, share)) * (size - 1);
    }
}
