package org.vesselight.formats.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Vec3;

/** A grid as a header gives it, with the doubts about it. */
record Placement(Grid grid, List<String> warnings) {
    static final String NO_ORIENTATION =
            "The file gives no patient orientation, so left and right, and every other direction, may be wrong.";
    static final String NO_SPACING =
            "The file gives no usable voxel spacing, so 1 mm is assumed and sizes may be wrong.";

    private static final double FINEST_PLAUSIBLE_MM = 0.09;
    private static final double COARSEST_PLAUSIBLE_MM = 25;
    private static final double FINEST_MM = 1e-6;
    private static final double FARTHEST_MM = 1e7;
    private static final double FLATTEST_VOXEL = 1e-3;

    /** Checks the geometry, and adds a warning if the spacing is unlike any scan's. */
    static Placement of(int[] size, Vec3 origin, List<Vec3> steps, Collection<String> warnings) {
        if (!spansVolume(origin, steps)) {
            throw new IllegalArgumentException("its position, spacing and orientation do not span a volume");
        }
        Grid grid = new Grid(size[0], size[1], size[2], origin, steps.get(0), steps.get(1), steps.get(2));
        Set<String> all = new LinkedHashSet<>(warnings);
        Vec3 spacing = grid.spacingMm();
        String stated = "The voxel spacing of " + Numbers.brief(spacing.x()) + " x " + Numbers.brief(spacing.y())
                + " x " + Numbers.brief(spacing.z()) + " mm is implausibly ";
        double[] used = IntStream.range(0, 3)
                .filter(axis -> size[axis] > 1)
                .mapToDouble(spacing::get)
                .toArray();
        if (Arrays.stream(used).anyMatch(mm -> mm < FINEST_PLAUSIBLE_MM)) {
            all.add(stated + "fine; if the file is in centimetres or metres, every size shown is too small.");
        } else if (Arrays.stream(used).anyMatch(mm -> mm > COARSEST_PLAUSIBLE_MM)) {
            all.add(stated + "coarse; if the file is in micrometres, every size shown is too large.");
        }
        return new Placement(grid, List.copyOf(all));
    }

    static boolean spansVolume(Vec3 origin, List<Vec3> steps) {
        return origin.length() < FARTHEST_MM
                && steps.stream().allMatch(step -> step.length() > FINEST_MM && step.length() < FARTHEST_MM)
                && Math.abs(handedness(steps)) > FLATTEST_VOXEL;
    }

    /** 1 for perpendicular right-handed axes, -1 for left-handed ones, and nearer 0 the more they are sheared. */
    static double handedness(List<Vec3> steps) {
        return steps.get(0).unit().cross(steps.get(1).unit()).dot(steps.get(2).unit());
    }

    /** A stated spacing, or 1 with a warning. */
    static double spacingOrOne(double stated, int size, Collection<String> warnings) {
        if (Double.isFinite(stated) && stated != 0) {
            return stated;
        }
        if (size > 1) {
            warnings.add(NO_SPACING);
        }
        return 1;
    }

    /** Converts either way between LPS and RAS. */
    static Vec3 swapRas(Vec3 vector) {
        return new Vec3(0 - vector.x(), 0 - vector.y(), vector.z());
    }

    static Vec3 axis(int axis) {
        return List.of(Vec3.LEFT, Vec3.POSTERIOR, Vec3.SUPERIOR).get(axis);
    }
}
