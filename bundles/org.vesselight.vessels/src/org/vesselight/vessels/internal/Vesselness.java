package org.vesselight.vessels.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;

/**
 * Finds the middles of tubes, at every scale from a voxel to the aorta, by Frangi's vesselness. The filter also answers
 * along the rims of kidneys and sheets of fat, so a sample counts only on the ridge itself, with darker tissue all round.
 */
final class Vesselness {
    /**
     * A place in the middle of a tube.
     *
     * @param reachMm a radius that holds the tube's wall
     * @param wall the code halfway between the tube and its surroundings
     */
    record Core(Vec3 lps, double reachMm, double peak, double wall) {}

    static final double FINEST_SIGMA_VOXELS = 1.1;
    private static final double SCALE_RATIO = 1.55;
    private static final int MOST_SCALES = 10;
    private static final double LARGEST_SIGMA_MM = 15;

    /** Past this a kidney is as good a tube as an aorta, and only brightness tells them apart. */
    private static final double ORGAN_SIGMA_MM = 7.5;

    private static final double LEAST_VESSELNESS = 0.2;
    private static final double STRENGTH_OF_CONTRAST = 0.1;
    private static final double RING_SIGMAS = 2.4;
    private static final double STEEPEST_AXIS = 1.5;
    private static final int RING_SAMPLES = 12;

    private final Grid grid;
    private final Levels levels;
    private final Blurred finest;
    private final Blurred image;

    private Vesselness(Grid grid, Levels levels, Blurred finest, Blurred image) {
        this.grid = grid;
        this.levels = levels;
        this.finest = finest;
        this.image = image;
    }

    static List<Core> cores(Grid grid, Blurred finest, Levels levels, Progress progress) {
        List<Core> cores = new ArrayList<>();
        Blurred image = finest;
        for (int scale = 0; scale < MOST_SCALES && (scale == 0 || image.sigmaMm() <= LARGEST_SIGMA_MM); scale++) {
            progress.advance(1 - Math.pow(0.5, scale), "Finding tubes");
            Vesselness level = new Vesselness(grid, levels, finest, image);
            cores.addAll(IntStream.range(0, image.size(2))
                    .parallel()
                    .filter(k -> !progress.isCancelled())
                    .mapToObj(level::inSlice)
                    .flatMap(List::stream)
                    .toList());
            image = image.coarser(image.sigmaMm() * SCALE_RATIO, progress);
        }
        return cores;
    }

    private List<Core> inSlice(int k) {
        List<Core> cores = new ArrayList<>();
        double dimmest = (levels.background() + levels.faint()) / 2;
        double flattest = -STRENGTH_OF_CONTRAST * levels.contrast() / (image.sigmaMm() * image.sigmaMm());
        double x = Math.pow(image.stepMm(0), -2);
        double y = Math.pow(image.stepMm(1), -2);
        double z = Math.pow(image.stepMm(2), -2);
        for (int j = 0; j < image.size(1); j++) {
            float[] row = image.row(j, k);
            float[] before = image.row(j - 1, k);
            float[] after = image.row(j + 1, k);
            float[] below = image.row(j, k - 1);
            float[] above = image.row(j, k + 1);
            for (int i = 1; i < row.length - 1; i++) {
                float twice = 2 * row[i];
                if (row[i] > dimmest
                        && x * (row[i - 1] + row[i + 1] - twice)
                                        + y * (before[i] + after[i] - twice)
                                        + z * (below[i] + above[i] - twice)
                                < flattest) {
                    ridgeNear(i, j, k).flatMap(this::coreAt).ifPresent(cores::add);
                }
            }
        }
        return cores;
    }

    /** The plane across the tube at its middle, if that lies within this sample's cell. */
    private Optional<Plane> ridgeNear(int i, int j, int k) {
        Hessian hessian = Hessian.at(image, i, j, k);
        Vec3 eigenvalues = hessian.eigenvalues();
        if (Hessian.vesselness(eigenvalues, STRENGTH_OF_CONTRAST * levels.contrast()) < LEAST_VESSELNESS) {
            return Optional.empty();
        }
        Vec3 sample = new Vec3(i * image.stepMm(0), j * image.stepMm(1), k * image.stepMm(2));
        Plane plane = Plane.across(sample, hessian.eigenvector(eigenvalues.x()));
        Vec3 gradient = new Vec3(
                        (image.at(i + 1, j, k) - image.at(i - 1, j, k)) / image.stepMm(0),
                        (image.at(i, j + 1, k) - image.at(i, j - 1, k)) / image.stepMm(1),
                        (image.at(i, j, k + 1) - image.at(i, j, k - 1)) / image.stepMm(2))
                .times(image.sigmaMm() * image.sigmaMm() / 2);
        // The convex face of an organ curves like a tube that points out of it, but falls steeply that way.
        if (Math.abs(gradient.dot(plane.normal())) > -STEEPEST_AXIS * image.sigmaMm() * eigenvalues.y()) {
            return Optional.empty();
        }
        Symmetric inverse = new Symmetric(
                        hessian.times(plane.u()).dot(plane.u()),
                        hessian.times(plane.u()).dot(plane.v()),
                        hessian.times(plane.v()).dot(plane.v()))
                .inverse();
        double alongU = -gradient.dot(plane.u());
        double alongV = -gradient.dot(plane.v());
        Vec3 offset = plane.direction(inverse.x(alongU, alongV), inverse.y(alongU, alongV));
        boolean inCell = IntStream.range(0, 3).allMatch(axis -> Math.abs(offset.get(axis)) <= 0.7 * image.stepMm(axis));
        return inCell
                ? Optional.of(new Plane(sample.plus(offset), plane.normal(), plane.u(), plane.v()))
                : Optional.empty();
    }

    private Optional<Core> coreAt(Plane plane) {
        double peak = finest.nearest(plane.origin());
        double[] inner = image == finest ? new double[] {peak} : ring(plane, 0.7 * image.sigmaMm());
        boolean bright = (image.sigmaMm() > ORGAN_SIGMA_MM ? inner[inner.length / 2] : peak) >= levels.bright();
        if (peak < levels.faint() || !bright && image.sigmaMm() > ORGAN_SIGMA_MM) {
            return Optional.empty();
        }
        double reachMm = RING_SIGMAS * Math.hypot(image.sigmaMm(), 0.4 * Voxels.largestSpacingMm(grid));
        double[] ring = ring(plane, reachMm);
        double floor = ring[RING_SAMPLES / 3];
        double wall = (peak + floor) / 2;
        // A bright vessel may touch a neighbour; a dim one gets less benefit of the doubt.
        boolean enclosed = ring[RING_SAMPLES - (bright ? 4 : 2)] < floor + 0.6 * (peak - floor);
        boolean fillsScale = inner[inner.length / 3] > wall;
        if (!enclosed || !fillsScale || peak - floor < 0.15 * levels.contrast()) {
            return Optional.empty();
        }
        Vec3 at = plane.origin();
        Vec3 lps = grid.toPatient(at.x() / finest.stepMm(0), at.y() / finest.stepMm(1), at.z() / finest.stepMm(2));
        return Optional.of(new Core(lps, reachMm, peak, wall));
    }

    /** The values round a circle, ascending. */
    private double[] ring(Plane plane, double radiusMm) {
        double[] values = new double[RING_SAMPLES];
        for (int n = 0; n < values.length; n++) {
            double angle = 2 * Math.PI * n / values.length;
            values[n] = finest.nearest(plane.at(radiusMm * Math.cos(angle), radiusMm * Math.sin(angle)));
        }
        Arrays.sort(values);
        return values;
    }
}
