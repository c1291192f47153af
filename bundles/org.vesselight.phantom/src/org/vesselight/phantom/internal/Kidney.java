package org.vesselight.phantom.internal;

import java.util.List;
import org.vesselight.volume.Vec3;

/**
 * A bean: a bent ellipsoid with the sinus scooped out of its inner side. Its own coordinates are millimetres outwards
 * from the hilum, backwards, and up its long axis.
 */
final class Kidney {
    /** The upper poles lean inwards and backwards, and each hilum faces inwards and forwards. */
    static final Kidney LEFT = new Kidney("left", 1, new Vec3(76, 23, 62), 55);

    static final Kidney RIGHT = new Kidney("right", -1, new Vec3(-72, 21, 46), 53);
    static final Vec3 REACH_MM = new Vec3(48, 40, 64);

    private static final double HALF_WIDTH_MM = 26;
    private static final double HALF_DEPTH_MM = 22;
    private static final double BEND_MM = 11;
    private static final Ellipsoid SINUS = new Ellipsoid(new Vec3(-19, 0, 0), new Vec3(20, 10, 19));
    private static final double HILAR_LIP_MM = 9;
    private static final double PYRAMID_RADIUS_MM = 6.5;
    private static final List<Vec3> PYRAMIDS = List.of(
            new Vec3(-8, 0, 40),
            new Vec3(5, -6, 29),
            new Vec3(3, 9, 26),
            new Vec3(11, -7, 11),
            new Vec3(10, 9, 6),
            new Vec3(12, -6, -8),
            new Vec3(8, 9, -14),
            new Vec3(5, -6, -27),
            new Vec3(-1, 8, -30),
            new Vec3(-9, -2, -40));

    private final String side;
    private final Vec3 centre;
    private final double halfLengthMm;
    private final Vec3 outwards;
    private final Vec3 backwards;
    private final Vec3 upwards;

    private Kidney(String side, int sign, Vec3 centre, double halfLengthMm) {
        this.side = side;
        this.centre = centre;
        this.halfLengthMm = halfLengthMm;
        upwards = new Vec3(-0.24 * sign, 0.15, 1).unit();
        Vec3 lateral = new Vec3(sign, 0.42, 0);
        outwards = lateral.minus(upwards.times(lateral.dot(upwards))).unit();
        backwards = upwards.cross(outwards).times(sign);
    }

    String side() {
        return side;
    }

    Vec3 centre() {
        return centre;
    }

    Vec3 toPatient(double out, double back, double up) {
        return centre.plus(outwards.times(out)).plus(backwards.times(back)).plus(upwards.times(up));
    }

    Vec3 toLocal(double x, double y, double z) {
        Vec3 offset = new Vec3(x, y, z).minus(centre);
        return new Vec3(offset.dot(outwards), offset.dot(backwards), offset.dot(upwards));
    }

    /** About the distance to the surface of the parenchyma; negative inside. */
    double distanceMm(Vec3 local) {
        double along = local.z() / halfLengthMm;
        // Widening towards the poles blunts them.
        double girth = 1 + 0.16 * Math.min(1, along * along);
        double outer = Ellipsoid.distanceMm(
                local.x() + BEND_MM * along * along,
                local.y(),
                local.z(),
                HALF_WIDTH_MM * girth,
                HALF_DEPTH_MM * girth,
                halfLengthMm);
        double sinus = -SINUS.distanceMm(local.x(), local.y(), local.z());
        double overlap = Math.max(0, HILAR_LIP_MM - Math.abs(outer - sinus));
        return Math.max(outer, sinus) + overlap * overlap / (4 * HILAR_LIP_MM);
    }

    /** 1 in the middle of a medullary pyramid, falling to 0 in the cortex. */
    double medulla(Vec3 local) {
        double nearest = Double.POSITIVE_INFINITY;
        for (Vec3 pyramid : PYRAMIDS) {
            Vec3 offset = local.minus(pyramid);
            nearest = Math.min(nearest, offset.dot(offset));
        }
        return Plane.cover(Math.sqrt(nearest) - PYRAMID_RADIUS_MM, 5);
    }
}
