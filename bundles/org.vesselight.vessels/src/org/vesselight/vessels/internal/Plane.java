package org.vesselight.vessels.internal;

import org.vesselight.volume.Vec3;

/** A plane across a vessel, with unit axes u and v in it. */
record Plane(Vec3 origin, Vec3 normal, Vec3 u, Vec3 v) {
    static Plane across(Vec3 origin, Vec3 direction) {
        return across(origin, direction, Math.abs(direction.unit().x()) < 0.7 ? Vec3.LEFT : Vec3.POSTERIOR);
    }

    /** With u as near as it can be to a given one, so that planes along a curve do not twist. */
    static Plane across(Vec3 origin, Vec3 direction, Vec3 nearU) {
        Vec3 normal = direction.length() > 0 ? direction.unit() : Vec3.SUPERIOR;
        Vec3 v = normal.cross(nearU);
        return v.length() < 0.1
                ? across(origin, normal)
                : new Plane(origin, normal, v.unit().cross(normal), v.unit());
    }

    Vec3 direction(double x, double y) {
        return u.times(x).plus(v.times(y));
    }

    Vec3 at(double x, double y) {
        return origin.plus(direction(x, y));
    }
}
