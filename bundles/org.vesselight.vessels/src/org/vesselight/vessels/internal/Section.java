package org.vesselight.vessels.internal;

import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;

/**
 * The lumen in one plane, as an ellipse round the plane's origin. Intensities are in the volume's codes.
 *
 * @param lumen the value inside
 * @param floor the value of the tissue round it
 * @param openRays a bit for each direction in which no wall was found on the ellipse
 */
record Section(Plane plane, Symmetric shape, double lumen, double floor, int openRays) {
    static final int RAYS = Integer.SIZE;
    private static final int MOST_OPEN_RAYS = 8;

    /** Where no wall was found; the radius is only a guess. */
    static Section open(Plane plane, double radiusMm, double lumen, double floor) {
        return new Section(plane, Symmetric.circle(radiusMm), lumen, floor, -1);
    }

    boolean isClosed() {
        return Integer.bitCount(openRays) <= MOST_OPEN_RAYS;
    }

    boolean isOpenTowards(double x, double y) {
        return (openRays >> Math.floorMod(Math.round(Math.atan2(y, x) * RAYS / (2 * Math.PI)), RAYS) & 1) != 0;
    }

    Section withShape(Symmetric value) {
        return new Section(plane, value, lumen, floor, openRays);
    }

    Section opened() {
        return new Section(plane, shape, lumen, floor, -1);
    }

    Section movedBy(double x, double y) {
        return new Section(
                new Plane(plane.at(x, y), plane.normal(), plane.u(), plane.v()), shape, lumen, floor, openRays);
    }

    /** The radius in the direction of a position. */
    double radiusTowards(Vec3 lps) {
        Vec3 offset = lps.minus(plane.origin());
        double x = offset.dot(plane.u());
        double y = offset.dot(plane.v());
        return x == 0 && y == 0
                ? shape.minor()
                : Math.hypot(x, y) / shape.inverse().length(x, y);
    }

    /** The smallest width, counted in voxels of this grid. */
    double widthInVoxels(Grid grid) {
        Vec3 a = grid.toIndexDirection(plane.direction(shape.xx(), shape.xy()));
        Vec3 b = grid.toIndexDirection(plane.direction(shape.xy(), shape.yy()));
        return 2 * Math.sqrt(Math.max(0, new Symmetric(a.dot(a), a.dot(b), b.dot(b)).minor()));
    }
}
