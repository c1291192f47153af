package org.vesselight.vessels.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/**
 * Measures a cross-section where rays from its middle fall to halfway between the lumen and the tissue round it. An
 * ellipse through those places evens out the noise, and shows which rays ran off into a branch or a neighbour.
 */
final class HalfMaximum {
    private static final int RAYS = Section.RAYS;
    private static final double[] COS = IntStream.range(0, RAYS)
            .mapToDouble(ray -> Math.cos(2 * Math.PI * ray / RAYS))
            .toArray();
    private static final double[] SIN = IntStream.range(0, RAYS)
            .mapToDouble(ray -> Math.sin(2 * Math.PI * ray / RAYS))
            .toArray();
    private static final double LEAST_CONTRAST = 0.1;
    private static final double STRAY_SHARE = 0.16;
    private static final double FLATTEST = 6;

    /** Anything as wide as this must be as bright as blood to be a vessel. */
    private static final double ORGAN_RADIUS_MM = 16;

    private record Ellipse(double x, double y, Symmetric shape) {}

    private final Volume volume;
    private final Plane plane;
    private final double voxelMm;
    private final double stepMm;
    private final double[][] profiles = new double[RAYS][];

    private HalfMaximum(Volume volume, Plane plane, double reachMm) {
        this.volume = volume;
        this.plane = plane;
        Grid grid = volume.grid();
        voxelMm = Voxels.sizeMm(grid);
        stepMm = Math.max(voxelMm / 2, reachMm / 48);
        Vec3 origin = grid.toIndex(plane.origin());
        Vec3 u = grid.toIndexDirection(plane.u().times(stepMm));
        Vec3 v = grid.toIndexDirection(plane.v().times(stepMm));
        for (int ray = 0; ray < RAYS; ray++) {
            profiles[ray] = profile(origin, u.times(COS[ray]).plus(v.times(SIN[ray])), (int) (reachMm / stepMm) + 2);
        }
    }

    /**
     * @param radiusMm about the lumen's smallest radius here
     * @param calibreMm about the radius of the healthy vessel
     */
    static Section measure(Volume volume, Levels levels, Plane plane, double radiusMm, double calibreMm) {
        double marginMm = 1.5 * Voxels.sizeMm(volume.grid()) + Voxels.largestSpacingMm(volume.grid());
        HalfMaximum rays = new HalfMaximum(volume, plane, 1.8 * calibreMm + 2 * marginMm);
        double lumen = rays.meanWithin(0.4 * radiusMm);
        double darkest = Series.median(Arrays.stream(rays.profiles)
                .mapToDouble(profile -> Arrays.stream(profile).min().orElse(lumen))
                .toArray());
        double floor = rays.floorBeyond(rays.walls((lumen + darkest) / 2), marginMm, darkest);
        Section open = Section.open(plane, radiusMm, lumen, floor);
        return lumen - floor >= LEAST_CONTRAST * levels.contrast()
                ? rays.outline(rays.walls((lumen + floor) / 2), lumen, floor)
                        .filter(section ->
                                lumen >= levels.bright() || section.shape().major() < ORGAN_RADIUS_MM)
                        .orElse(open)
                : open;
    }

    /** Codes along a ray, as far as it stays in the volume. */
    private double[] profile(Vec3 from, Vec3 step, int count) {
        Grid grid = volume.grid();
        double[] values = new double[count];
        for (int n = 0; n < count; n++) {
            double i = from.x() + n * step.x();
            double j = from.y() + n * step.y();
            double k = from.z() + n * step.z();
            if (n > 0 && !grid.contains((int) Math.rint(i), (int) Math.rint(j), (int) Math.rint(k))) {
                return Arrays.copyOf(values, n);
            }
            values[n] = volume.scale().toCode(volume.interpolate(i, j, k));
        }
        return values;
    }

    private double meanWithin(double radiusMm) {
        double sum = 0;
        double weights = 0;
        for (double[] profile : profiles) {
            for (int n = 0; n < profile.length && n * stepMm <= radiusMm; n++) {
                sum += (n + 0.25) * profile[n];
                weights += n + 0.25;
            }
        }
        return sum / weights;
    }

    /** How far along each ray the values first stay under a level, or NaN. */
    private double[] walls(double level) {
        double[] walls = new double[RAYS];
        Arrays.fill(walls, Double.NaN);
        for (int ray = 0; ray < RAYS; ray++) {
            double[] values = profiles[ray];
            for (int n = 1; n < values.length; n++) {
                if (values[n] < level && values[n - 1] >= level && values[Math.min(n + 1, values.length - 1)] < level) {
                    walls[ray] = stepMm * (n - (level - values[n]) / (values[n - 1] - values[n]));
                    break;
                }
            }
        }
        return walls;
    }

    private double floorBeyond(double[] walls, double marginMm, double otherwise) {
        DoubleStream.Builder outside = DoubleStream.builder();
        for (int ray = 0; ray < RAYS; ray++) {
            for (int n = 0; n < profiles[ray].length; n++) {
                double beyondMm = n * stepMm - walls[ray];
                if (beyondMm >= marginMm && beyondMm <= 1.6 * marginMm) {
                    outside.add(profiles[ray][n]);
                }
            }
        }
        double floor = Series.median(outside.build().toArray());
        return Double.isNaN(floor) ? otherwise : floor;
    }

    /** Drops the ray that strays most until the rest lie on an ellipse. */
    private Optional<Section> outline(double[] walls, double lumen, double floor) {
        int open = 0;
        for (int ray = 0; ray < RAYS; ray++) {
            open |= Double.isNaN(walls[ray]) ? 1 << ray : 0;
        }
        while (new Section(plane, Symmetric.circle(1), lumen, floor, open).isClosed()) {
            Optional<Ellipse> fitted = ellipse(walls, open);
            int stray = worstRay(walls, open, fitted);
            if (stray < 0) {
                Ellipse ellipse = fitted.orElseThrow();
                return isBorneOut(ellipse, walls, open)
                        ? Optional.of(
                                new Section(plane, ellipse.shape, lumen, floor, open).movedBy(ellipse.x, ellipse.y))
                        : Optional.empty();
            }
            open |= 1 << stray;
        }
        return Optional.empty();
    }

    /** Two parallel walls fit an ellipse of any length, so its ends must have been seen too. */
    private static boolean isBorneOut(Ellipse ellipse, double[] walls, int open) {
        double angle = ellipse.shape.angle();
        DoubleSummaryStatistics along = IntStream.range(0, RAYS)
                .filter(ray -> (open >> ray & 1) == 0)
                .mapToDouble(ray -> walls[ray] * (COS[ray] * Math.cos(angle) + SIN[ray] * Math.sin(angle)))
                .summaryStatistics();
        return along.getMax() - along.getMin() >= 1.6 * ellipse.shape.major();
    }

    /** The ray farthest off the ellipse, or -1 if all lie on it; with no ellipse, the longest. */
    private int worstRay(double[] walls, int open, Optional<Ellipse> fitted) {
        int worst = -1;
        double most = fitted.map(ellipse -> STRAY_SHARE + 0.25 * voxelMm / Math.sqrt(ellipse.shape.determinant()))
                .orElse(-1.0);
        for (int ray = 0; ray < RAYS; ray++) {
            if ((open >> ray & 1) == 0) {
                double off = walls[ray];
                if (fitted.isPresent()) {
                    Ellipse ellipse = fitted.get();
                    off = Math.abs(ellipse.shape
                                    .inverse()
                                    .length(walls[ray] * COS[ray] - ellipse.x, walls[ray] * SIN[ray] - ellipse.y)
                            - 1);
                }
                if (off > most) {
                    most = off;
                    worst = ray;
                }
            }
        }
        return worst;
    }

    /** The conic ax² + 2bxy + cy² + 2dx + 2ey = 1, weighted so that long rays do not rule it. */
    private static Optional<Ellipse> ellipse(double[] walls, int open) {
        double unit = Series.median(walls);
        LeastSquares conic = new LeastSquares(5);
        for (int ray = 0; ray < RAYS; ray++) {
            if ((open >> ray & 1) == 0) {
                double length = walls[ray] / unit;
                double x = length * COS[ray];
                double y = length * SIN[ray];
                conic.add(1 / Math.max(1, length * length), 1, x * x, 2 * x * y, y * y, 2 * x, 2 * y);
            }
        }
        return conic.solve(0).flatMap(terms -> {
            Symmetric form = new Symmetric(terms[0], terms[1], terms[2]);
            if (!(form.minor() * FLATTEST * FLATTEST > form.major())) {
                return Optional.empty();
            }
            double x = -form.inverse().x(terms[3], terms[4]);
            double y = -form.inverse().y(terms[3], terms[4]);
            double size = 1 - x * terms[3] - y * terms[4];
            return Optional.of(new Ellipse(x * unit, y * unit, form.map(value -> unit * Math.sqrt(size / value))));
        });
    }
}
