package org.vesselight.vessels.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/**
 * How the scan blurs a point: over its voxel, and then by a Gaussian.
 *
 * @param inPlane the Gaussian's sigma along the two finer axes, in voxels
 * @param acrossSlices the same along the coarsest axis
 */
record PointSpread(Grid grid, double inPlane, double acrossSlices) {
    private static final double LEAST_SIGMA = 0.15;
    private static final double SIGMA_STEP = 0.25;
    private static final int STEPS = 6;
    private static final int SAMPLES = 10;
    private static final int MOST_PIECES = 4;

    /** The blur that best explains some clean sections just wide enough to show both their wall and their lumen. */
    static PointSpread estimate(Volume volume, Levels levels, List<Section> sections, Progress progress) {
        Grid grid = volume.grid();
        double idealMm =
                Math.min(8 * grid.smallestSpacingMm(), 3 * grid.smallestSpacingMm() + Voxels.largestSpacingMm(grid));
        List<Section> clean = sections.stream()
                .filter(section -> section.openRays() == 0 && section.lumen() >= levels.threshold())
                .sorted(Comparator.comparingDouble(section -> Math.abs(
                                Math.log(section.shape().minor() / idealMm))
                        + Math.log(section.shape().major() / section.shape().minor())))
                .limit(4 * SAMPLES)
                .toList();
        List<Section> sample = IntStream.range(0, clean.size())
                .filter(n -> n % 4 == 0)
                .mapToObj(clean::get)
                .toList();
        PointSpread even = best(volume, sample, sigma -> new PointSpread(grid, sigma, sigma), progress);
        if (even.pieces() == 1) {
            return even;
        }
        PointSpread across = best(volume, sample, sigma -> new PointSpread(grid, even.inPlane, sigma), progress);
        return best(volume, sample, sigma -> new PointSpread(grid, sigma, across.acrossSlices), progress);
    }

    private static PointSpread best(
            Volume volume, List<Section> sample, DoubleFunction<PointSpread> family, Progress progress) {
        double[] misfits = new double[STEPS];
        for (int step = 0; step < STEPS; step++) {
            progress.checkCancelled();
            PointSpread spread = family.apply(LEAST_SIGMA + step * SIGMA_STEP);
            misfits[step] =
                    sample.parallelStream().map(section -> LumenFit.misfit(volume, spread, section)).toList().stream()
                            .mapToDouble(Math::log)
                            .sum();
            if (step > 0 && !(misfits[step] < misfits[step - 1])) {
                // The vertex of the parabola through the last three, so that the result does not jump between steps.
                double vertex = step == 1
                        ? 0
                        : step
                                - 0.5
                                - (misfits[step] - misfits[step - 1])
                                        / (misfits[step] - 2 * misfits[step - 1] + misfits[step - 2]);
                return family.apply(LEAST_SIGMA + vertex * SIGMA_STEP);
            }
        }
        return family.apply(LEAST_SIGMA + (STEPS - 1) * SIGMA_STEP);
    }

    /** A long voxel is a box and no Gaussian, so it is modelled as this many near-cubes in a row. */
    int pieces() {
        return (int) Math.min(MOST_PIECES, Math.round(Voxels.largestSpacingMm(grid) / grid.smallestSpacingMm()));
    }

    Vec3 longStep() {
        return steps().get(2);
    }

    /** The covariance, within a plane, of the blur of one piece. */
    Symmetric ofPiece(Plane plane) {
        return covariance(plane.u(), plane.v(), 1.0 / 12, 1.0 / (12 * pieces() * pieces()));
    }

    /** The covariance of the blur in interpolated values, along two directions. */
    Symmetric interpolated(Vec3 u, Vec3 v) {
        return covariance(u, v, 1.0 / 12 + 1.0 / 6, 1.0 / 12 + 1.0 / 6);
    }

    private Symmetric covariance(Vec3 u, Vec3 v, double fineVariance, double coarseVariance) {
        Symmetric sum = Symmetric.circle(0);
        List<Vec3> steps = steps();
        for (int axis = 0; axis < 3; axis++) {
            double x = steps.get(axis).dot(u);
            double y = steps.get(axis).dot(v);
            double variance =
                    axis == 2 ? coarseVariance + acrossSlices * acrossSlices : fineVariance + inPlane * inPlane;
            sum = sum.plus(new Symmetric(x * x, x * y, y * y).times(variance));
        }
        return sum;
    }

    private List<Vec3> steps() {
        return Stream.of(grid.stepI(), grid.stepJ(), grid.stepK())
                .sorted(Comparator.comparingDouble(Vec3::length))
                .toList();
    }

    /** Blur draws the half maximum of a curved wall inwards, by half its variance along the wall times the curvature. */
    Section unshrunk(Section section) {
        Symmetric blur = interpolated(section.plane().u(), section.plane().v());
        Symmetric shape = section.shape();
        double major = shape.major();
        double minor = shape.minor();
        // Along the wall is across the radius, so the blur is turned by a right angle.
        Symmetric turned = new Symmetric(blur.yy(), -blur.xy(), blur.xx());
        double curvature = Math.min(minor / (major * major), 0.5 / Math.sqrt(blur.major()));
        return section.withShape(shape.plus(turned.times(curvature / 2)));
    }

    /** From 0 where the half maximum is sound, to 1 where the lumen is too narrow to reach its true value. */
    double narrowness(Section section) {
        Symmetric blur = interpolated(section.plane().u(), section.plane().v());
        double sigmas = IntStream.range(0, 8)
                .mapToDouble(n -> section.shape().along(n * Math.PI / 8) / Math.sqrt(blur.along(n * Math.PI / 8)))
                .min()
                .orElse(0);
        return Math.max(0, Math.min(1, 3.6 - sigmas));
    }
}
