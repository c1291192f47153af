package org.vesselight.vessels;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.vesselight.volume.Vec3;

/**
 * A centreline from a root or a fork to a tip. At each fork it goes on into the larger branch.
 *
 * @param id counted from 1; a parent's is lower than its branches'
 * @param fork where it leaves another vessel; its first points lie within that one
 */
public record Vessel(int id, Optional<Fork> fork, List<CentrelinePoint> points) {
    /** A point of another vessel, by that vessel's id and the point's index. */
    public record Fork(int vessel, int point) {}

    public Vessel {
        points = List.copyOf(points);
    }

    public double lengthMm() {
        return points.get(points.size() - 1).distanceMm();
    }

    /** The median of the measured mean diameters. */
    public double typicalDiameterMm() {
        double[] sorted = points.stream()
                .filter(CentrelinePoint::measured)
                .mapToDouble(CentrelinePoint::meanDiameterMm)
                .sorted()
                .toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }

    public CentrelinePoint nearest(Vec3 lps) {
        return Collections.min(
                points, Comparator.comparingDouble(point -> point.lps().distanceTo(lps)));
    }
}
