package org.vesselight.render;

import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;

/** What the mouse does to a camera, in a picture of this size. Distances are pixels, right and down. */
public record CameraMoves(Camera camera, int width, int height) {
    private static final double NARROWEST_VOXELS = 8;
    private static final double WIDEST_VOLUMES = 8;

    /** The near side of the patient follows the pointer; a drag across the shorter side is half a turn. */
    public Camera rotated(double dx, double dy) {
        Vec3 axis = camera.up().times(dx).plus(camera.right().times(dy));
        return dx == 0 && dy == 0
                ? camera
                : camera.orbited(axis, -Math.PI * Math.hypot(dx, dy) / Math.min(width, height));
    }

    /** The patient follows the pointer. */
    public Camera panned(double dx, double dy) {
        return camera.withTarget(camera.unproject(width / 2.0 - dx, height / 2.0 - dy, width, height));
    }

    /** Magnifies about a pixel, which stays in place, within limits that keep the volume recognisable. */
    public Camera zoomed(double factor, double x, double y, Grid grid) {
        double narrowest = NARROWEST_VOXELS * grid.smallestSpacingMm();
        double widest = narrowest + WIDEST_VOLUMES * 2 * grid.origin().distanceTo(grid.centre());
        double now = camera.fieldMm();
        double field = Math.max(Math.min(narrowest, now), Math.min(Math.max(widest, now), now / factor));
        Vec3 fixed = camera.unproject(x, y, width, height);
        return camera.withFieldMm(field)
                .withTarget(fixed.plus(camera.target().minus(fixed).times(field / now)));
    }
}
