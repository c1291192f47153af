package org.vesselight.phantom;

import java.util.Comparator;
import java.util.List;
import org.vesselight.volume.Vec3;

/**
 * A tube round a centreline, with rounded ends.
 *
 * @param flattenedAlong the direction in which a cross-section has its {@link Point#minRadiusMm()}
 */
public record Vessel(String name, List<Vessel.Point> points, Vec3 flattenedAlong) {
    /** The half-axes of an elliptical cross-section; they are equal where it is round. */
    public record Point(Vec3 lps, double radiusMm, double minRadiusMm) {}

    public Vessel {
        points = List.copyOf(points);
    }

    public Point nearest(Vec3 lps) {
        return points.stream()
                .min(Comparator.comparingDouble(point -> point.lps().distanceTo(lps)))
                .orElseThrow();
    }

    /** The unit direction of the centreline at a point. */
    public Vec3 tangent(int index) {
        Vec3 ahead = points.get(Math.min(index + 1, points.size() - 1)).lps();
        return ahead.minus(points.get(Math.max(index - 1, 0)).lps()).unit();
    }
}
