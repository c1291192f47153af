package org.vesselight.phantom.internal;

import org.vesselight.phantom.Vessel;
import org.vesselight.volume.Vec3;

/** The piece of a vessel between the cross-sections at two neighbouring points. */
final class Segment {
    private final Vessel.Point from;
    private final Vessel.Point to;
    private final Vec3 fromNormal;
    private final Vec3 toNormal;
    private final Vec3 flat;
    private final boolean first;
    private final boolean last;

    Segment(Vessel vessel, int index) {
        from = vessel.points().get(index);
        to = vessel.points().get(index + 1);
        fromNormal = vessel.tangent(index);
        toNormal = vessel.tangent(index + 1);
        flat = vessel.flattenedAlong()
                .minus(fromNormal.times(fromNormal.dot(vessel.flattenedAlong())))
                .unit();
        first = index == 0;
        last = index == vessel.points().size() - 2;
    }

    Vec3 start() {
        return from.lps();
    }

    /** No part of the segment is farther from its start. */
    double reachMm() {
        return Math.max(from.radiusMm(), to.radiusMm()) + from.lps().distanceTo(to.lps());
    }

    /** Whether any point within the margin of this one can be inside. */
    boolean isNear(double x, double y, double z, double marginMm) {
        double dx = x - from.lps().x();
        double dy = y - from.lps().y();
        double dz = z - from.lps().z();
        double reach = reachMm() + marginMm;
        return (first || height(from.lps(), fromNormal, x, y, z) >= -marginMm)
                && (last || height(to.lps(), toNormal, x, y, z) <= marginMm)
                && dx * dx + dy * dy + dz * dz <= reach * reach;
    }

    /** Whether every point within the margin of this one is inside the vessel, going by this segment's radii. */
    boolean isDeepInside(double x, double y, double z, double marginMm) {
        double depth = Math.min(from.minRadiusMm(), to.minRadiusMm()) - 2 * marginMm;
        double dx = x - from.lps().x();
        double dy = y - from.lps().y();
        double dz = z - from.lps().z();
        return depth > 0 && dx * dx + dy * dy + dz * dz < depth * depth;
    }

    boolean contains(double x, double y, double z) {
        double past = height(from.lps(), fromNormal, x, y, z);
        double before = -height(to.lps(), toNormal, x, y, z);
        if (past < 0 && !first || before < 0 && !last) {
            return false;
        }
        double t = past <= 0 ? 0 : before <= 0 ? 1 : past / (past + before);
        double dx = x - from.lps().x() - t * (to.lps().x() - from.lps().x());
        double dy = y - from.lps().y() - t * (to.lps().y() - from.lps().y());
        double dz = z - from.lps().z() - t * (to.lps().z() - from.lps().z());
        double radius = from.radiusMm() + t * (to.radiusMm() - from.radiusMm());
        double squeeze = radius / (from.minRadiusMm() + t * (to.minRadiusMm() - from.minRadiusMm()));
        double across = dx * flat.x() + dy * flat.y() + dz * flat.z();
        return dx * dx + dy * dy + dz * dz + across * across * (squeeze * squeeze - 1) <= radius * radius;
    }

    private static double height(Vec3 origin, Vec3 normal, double x, double y, double z) {
        return (x - origin.x()) * normal.x() + (y - origin.y()) * normal.y() + (z - origin.z()) * normal.z();
    }
}
