package org.vesselight.transfer.internal.tubes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.vesselight.volume.Vec3;

/**
 * A roughly round cut across a tube.
 *
 * @param axis the tube's unit direction
 * @param wall the points where rays from the centre met the wall
 * @param core the code in the middle
 */
record Section(Vec3 centre, Vec3 axis, double radiusMm, List<Vec3> wall, double core) {
    private static final int RAYS = 16;

    /** A branch, a touching neighbour or the edge of the scan may take this many rays. */
    private static final int MOST_OPEN_RAYS = 4;

    /** Of the diameters, the second longest over the shortest. A sheet of fat or bone exceeds it. */
    private static final double MOST_OVAL = 2.1;

    private static final int CENTRING_STEPS = 4;
    private static final int RINGS = 3;

    /** Looks for the wall, where the code falls below a level, in the plane through a point inside. */
    static Optional<Section> cut(Field field, Vec3 inside, Vec3 axis, double level, double reachMm) {
        Vec3[] rays = raysAcross(axis);
        Vec3 centre = inside;
        for (int step = 0; step < CENTRING_STEPS && field.at(centre) > level; step++) {
            double[] reaches = new double[RAYS];
            Vec3 shift = Vec3.ZERO;
            for (int ray = 0; ray < RAYS; ray++) {
                reaches[ray] = field.reachMm(centre, rays[ray], level, reachMm);
            }
            double[] diameters = new double[RAYS / 2];
            Arrays.setAll(diameters, ray -> Math.abs(reaches[ray]) + Math.abs(reaches[ray + RAYS / 2]));
            Arrays.sort(diameters);
            double radiusMm = (diameters[RAYS / 4 - 1] + diameters[RAYS / 4]) / 4;
            for (int ray = 0; ray < RAYS; ray++) {
                // A ray that escapes into a branch must not drag the centre after it.
                shift = shift.plus(rays[ray].times(Math.min(Math.abs(reaches[ray]), 2 * radiusMm) * 2 / RAYS));
            }
            if (shift.length() < radiusMm / 4) {
                List<Vec3> wall = wall(centre, rays, reaches, Math.min(reachMm, 2 * radiusMm));
                boolean round =
                        wall.size() >= RAYS - MOST_OPEN_RAYS && diameters[RAYS / 2 - 2] < MOST_OVAL * diameters[0];
                Vec3 middle = centre.plus(shift);
                double core = field.at(middle);
                return round && core > level
                        ? Optional.of(new Section(middle, axis, radiusMm, wall, core))
                        : Optional.empty();
            }
            centre = centre.plus(shift);
        }
        return Optional.empty();
    }

    private static List<Vec3> wall(Vec3 centre, Vec3[] rays, double[] reaches, double farthestMm) {
        List<Vec3> wall = new ArrayList<>();
        for (int ray = 0; ray < RAYS; ray++) {
            if (reaches[ray] > 0 && reaches[ray] < farthestMm) {
                wall.add(centre.plus(rays[ray].times(reaches[ray])));
            }
        }
        return wall;
    }

    private static Vec3[] raysAcross(Vec3 axis) {
        Vec3 u = axis.cross(Math.abs(axis.x()) < 0.7 ? new Vec3(1, 0, 0) : new Vec3(0, 1, 0))
                .unit();
        Vec3 v = axis.cross(u);
        Vec3[] rays = new Vec3[RAYS];
        for (int ray = 0; ray < RAYS / 2; ray++) {
            double angle = 2 * Math.PI * ray / RAYS;
            rays[ray] = u.times(Math.cos(angle)).plus(v.times(Math.sin(angle)));
            rays[ray + RAYS / 2] = rays[ray].times(-1);
        }
        return rays;
    }

    /** A point on each ray, in turn on three rings that stand for equal parts of the lumen's area. */
    List<Vec3> inner() {
        List<Vec3> points = new ArrayList<>();
        for (Vec3 point : wall) {
            double share = Math.sqrt((points.size() % RINGS + 0.5) / RINGS);
            points.add(centre.plus(point.minus(centre).times(share)));
        }
        return points;
    }

    /** Points just outside the wall's blur. */
    List<Vec3> outer(Field field) {
        return wall.stream()
                .map(point -> {
                    Vec3 outward = point.minus(centre).unit();
                    return point.plus(outward.times(Math.max(3 * field.voxelAlongMm(outward), radiusMm / 3)));
                })
                .toList();
    }
}
