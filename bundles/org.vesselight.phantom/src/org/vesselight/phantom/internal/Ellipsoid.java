package org.vesselight.phantom.internal;

import org.vesselight.volume.Vec3;

/** An ellipsoid along the coordinate axes. */
record Ellipsoid(Vec3 centre, Vec3 radiiMm) {
    static Ellipsoid of(double x, double y, double z, double radiusX, double radiusY, double radiusZ) {
        return new Ellipsoid(new Vec3(x, y, z), new Vec3(radiusX, radiusY, radiusZ));
    }

    double distanceMm(double x, double y, double z) {
        return distanceMm(x - centre.x(), y - centre.y(), z - centre.z(), radiiMm.x(), radiiMm.y(), radiiMm.z());
    }

    /** The signed distance to the surface, to first order; negative inside. */
    static double distanceMm(double x, double y, double z, double radiusX, double radiusY, double radiusZ) {
        double u = x / radiusX;
        double v = y / radiusY;
        double w = z / radiusZ;
        double level = Math.sqrt(u * u + v * v + w * w);
        double slope =
                Math.sqrt(u * u / (radiusX * radiusX) + v * v / (radiusY * radiusY) + w * w / (radiusZ * radiusZ));
        return slope == 0 ? -Math.min(radiusX, Math.min(radiusY, radiusZ)) : level * (level - 1) / slope;
    }
}
