package org.vesselight.vessels.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vesselight.volume.Vec3;

/**
 * Points at even steps along a vessel.
 *
 * @param radiiMm the lumen's smallest radius at each, roughly
 */
record Curve(List<Vec3> points, double[] radiiMm, double stepMm) {
    private static final int NEIGHBOURHOOD_STEPS = 20;

    static Curve through(List<Vec3> points, double[] radiiMm, double stepMm) {
        List<Vec3> even = new ArrayList<>(List.of(points.get(0)));
        DoubleStream.Builder radii = DoubleStream.builder().add(radiiMm[0]);
        double nextMm = stepMm;
        for (int n = 1; n < points.size(); n++) {
            Vec3 leg = points.get(n).minus(points.get(n - 1));
            for (; nextMm <= leg.length(); nextMm += stepMm) {
                double share = nextMm / leg.length();
                even.add(points.get(n - 1).plus(leg.times(share)));
                radii.add(radiiMm[n - 1] + share * (radiiMm[n] - radiiMm[n - 1]));
            }
            nextMm -= leg.length();
        }
        return new Curve(even, radii.build().toArray(), stepMm);
    }

    int size() {
        return points.size();
    }

    /** The radius that the vessel would have without its narrowings. */
    double[] calibreMm() {
        return Series.dipsFilled(radiiMm, NEIGHBOURHOOD_STEPS);
    }

    /** Without the staircase of the voxels. */
    Curve smoothed() {
        double[][] axes = coordinates();
        List<Vec3> smooth = IntStream.range(0, size())
                .mapToObj(n -> term(axes, n, Math.max(1.5, 0.5 * radiiMm[n] / stepMm), 0))
                .toList();
        return through(smooth, radiiMm, stepMm);
    }

    /** Directions are taken over the vessel's calibre, so that a lumen pushed aside by plaque does not tilt them. */
    List<Plane> planes() {
        double[][] axes = coordinates();
        double[] calibre = calibreMm();
        List<Plane> planes = new ArrayList<>();
        Vec3 u = Vec3.LEFT;
        for (int n = 0; n < size(); n++) {
            Plane plane = Plane.across(points.get(n), term(axes, n, Math.max(2.5, 0.8 * calibre[n] / stepMm), 1), u);
            planes.add(plane);
            u = plane.u();
        }
        return planes;
    }

    private double[][] coordinates() {
        return IntStream.range(0, 3)
                .mapToObj(axis ->
                        points.stream().mapToDouble(point -> point.get(axis)).toArray())
                .toArray(double[][]::new);
    }

    private static Vec3 term(double[][] axes, int at, double sigmaSteps, int order) {
        return new Vec3(
                Series.parabola(axes[0], at, sigmaSteps, 2)[order],
                Series.parabola(axes[1], at, sigmaSteps, 2)[order],
                Series.parabola(axes[2], at, sigmaSteps, 2)[order]);
    }
}
