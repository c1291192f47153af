package org.vesselight.stacks;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.vesselight.render.SlicePlane;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Mask;
import org.vesselight.volume.Vec3;

/**
 * A cylinder round an organ.
 *
 * @param plane the plane of its circle; its axis is that plane's normal
 */
public record Cylinder(SlicePlane plane, Vec3 centre, double radiusMm, double heightMm) {
    private static final double SMALLEST_MM = 0.01;
    private static final double LARGEST_MM = 10_000;

    /** @throws IllegalArgumentException with a reason fit for a user */
    public Cylinder {
        if (!centre.isFinite()
                || !(Math.min(radiusMm, heightMm) >= SMALLEST_MM && Math.max(radiusMm, heightMm) <= LARGEST_MM)) {
            throw new IllegalArgumentException("A cylinder's radius and height must be from 0.01 to 10000 mm");
        }
    }

    /** The upright cylinder through a mask's outermost voxels, round the middle of its bounding box. It must not be empty. */
    public static Cylinder around(Mask mask, double marginMm) {
        Grid grid = mask.grid();
        List<Vec3> points = mask.indices()
                .mapToObj(at -> grid.toPatient(at % grid.nx(), at / grid.nx() % grid.ny(), at / grid.nx() / grid.ny()))
                .toList();
        List<DoubleSummaryStatistics> spans = IntStream.range(0, 3)
                .mapToObj(axis ->
                        points.stream().mapToDouble(point -> point.get(axis)).summaryStatistics())
                .toList();
        double[] middle = spans.stream()
                .mapToDouble(span -> (span.getMin() + span.getMax()) / 2)
                .toArray();
        double radius = points.stream()
                .mapToDouble(point -> Math.hypot(point.x() - middle[0], point.y() - middle[1]))
                .max()
                .orElseThrow();
        return new Cylinder(
                SlicePlane.AXIAL,
                new Vec3(middle[0], middle[1], middle[2]),
                radius + marginMm,
                spans.get(2).getMax() - spans.get(2).getMin() + 2 * marginMm);
    }

    public Vec3 axis() {
        return plane.normal();
    }

    /** The unit direction from the axis at an angle. Angle 0 points left, or backwards if the axis does. */
    public Vec3 spoke(double radians) {
        return (plane == SlicePlane.SAGITTAL ? Vec3.POSTERIOR : Vec3.LEFT).rotated(axis(), radians);
    }
}
