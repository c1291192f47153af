package org.vesselight.phantom.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.vesselight.phantom.Vessel;
import org.vesselight.volume.Vec3;

/** A vessel laid as a spline through a few points, each with a diameter. */
final class Course {
    private static final double STEP_MM = 1;

    private final String name;
    private final List<Vessel.Point> knots = new ArrayList<>();

    Course(String name) {
        this.name = name;
    }

    Course to(double x, double y, double z, double diameterMm) {
        return to(new Vec3(x, y, z), diameterMm);
    }

    Course to(Vec3 lps, double diameterMm) {
        knots.add(new Vessel.Point(lps, diameterMm / 2, diameterMm / 2));
        return this;
    }

    /** Needs three points or more. */
    Vessel lay(double calibre) {
        double[] along = new double[knots.size()];
        for (int at = 1; at < along.length; at++) {
            along[at] = along[at - 1]
                    + knots.get(at).lps().distanceTo(knots.get(at - 1).lps());
        }
        List<UnivariateFunction> axes = new ArrayList<>();
        for (int axis : new int[] {0, 1, 2}) {
            axes.add(new SplineInterpolator()
                    .interpolate(
                            along,
                            knots.stream()
                                    .mapToDouble(knot -> knot.lps().get(axis))
                                    .toArray()));
        }
        UnivariateFunction radius = new LinearInterpolator()
                .interpolate(
                        along,
                        knots.stream().mapToDouble(Vessel.Point::radiusMm).toArray());
        double length = along[along.length - 1];
        int steps = (int) Math.ceil(length / STEP_MM);
        List<Vessel.Point> points = new ArrayList<>();
        for (int step = 0; step <= steps; step++) {
            double at = length * ((double) step / steps);
            Vec3 lps = new Vec3(
                    axes.get(0).value(at), axes.get(1).value(at), axes.get(2).value(at));
            points.add(new Vessel.Point(lps, calibre * radius.value(at), calibre * radius.value(at)));
        }
        return new Vessel(name, points, Vec3.POSTERIOR);
    }
}
