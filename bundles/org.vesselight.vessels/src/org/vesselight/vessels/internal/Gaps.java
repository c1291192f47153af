package org.vesselight.vessels.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** Carries a vessel across a stenosis so tight that the mask breaks there. */
final class Gaps {
    private static final double LONGEST_GAP_VOXELS = 16;
    private static final double LONGEST_OSTIAL_GAP_VOXELS = 8;
    private static final double STRETCH_VOXELS = 10;
    private static final double LEAST_RADIUS_VOXELS = 1.9;
    private static final double IN_LINE = Math.cos(Math.toRadians(35));

    private record End(Vec3 lps, Vec3 outwards, double radiusMm, int part, boolean trunk) {}

    private final Grid grid;
    private final BitSet voxels;
    private final Components parts;
    private final double voxelMm;
    private final List<End> ends = new ArrayList<>();

    private Gaps(Grid grid, BitSet voxels) {
        this.grid = grid;
        this.voxels = voxels;
        parts = new Components(grid, voxels);
        voxelMm = Voxels.sizeMm(grid);
    }

    /**
     * Draws a thread into the mask between two parts whose ends face each other, and from the end of a loose vessel to a
     * wider one just ahead of it. Returns whether it drew any.
     */
    static boolean bridge(Volume volume, Levels levels, BitSet voxels, List<Skeleton.Course> courses) {
        Gaps gaps = new Gaps(volume.grid(), voxels);
        for (Skeleton.Course course : courses) {
            gaps.addEnd(volume, levels, course, course.points().size() - 1, -1);
            if (course.parent() < 0) {
                gaps.addEnd(volume, levels, course, 0, 1);
            }
        }
        int before = voxels.cardinality();
        for (End end : gaps.ends) {
            gaps.facing(end).or(() -> gaps.wallAhead(end)).ifPresent(target -> gaps.draw(end.lps, target));
        }
        return voxels.cardinality() > before;
    }

    /** A vessel that is thin or dim before it ends has faded out, which is no sign of a stenosis. */
    private void addEnd(Volume volume, Levels levels, Skeleton.Course course, int tip, int inwards) {
        List<Vec3> points = course.points();
        double radiusMm = 0;
        double peak = 0;
        for (int n = tip; n >= 0 && n < points.size(); n += inwards) {
            radiusMm = Math.max(radiusMm, course.radiiMm()[n]);
            peak = Math.max(peak, volume.codes()[Voxels.at(grid, points.get(n))]);
            Vec3 outwards = points.get(tip).minus(points.get(n));
            if (outwards.length() >= STRETCH_VOXELS * voxelMm) {
                if (radiusMm >= LEAST_RADIUS_VOXELS * voxelMm && peak >= levels.bright()) {
                    int part = parts.labelAt(Voxels.at(grid, points.get(tip)));
                    ends.add(new End(points.get(tip), outwards.unit(), radiusMm, part, course.parent() < 0));
                }
                return;
            }
        }
    }

    private Optional<Vec3> facing(End end) {
        return ends.stream()
                .filter(other -> other.part > end.part && faces(end, other) && faces(other, end))
                .map(End::lps)
                .min(Comparator.comparingDouble(end.lps::distanceTo));
    }

    private boolean faces(End from, End to) {
        Vec3 gap = to.lps.minus(from.lps);
        return gap.length() <= LONGEST_GAP_VOXELS * voxelMm + from.radiusMm + to.radiusMm
                && gap.unit().dot(from.outwards) >= IN_LINE;
    }

    private Optional<Vec3> wallAhead(End end) {
        if (!end.trunk
                || ends.stream().anyMatch(other -> other.part != end.part && faces(end, other) && faces(other, end))) {
            return Optional.empty();
        }
        for (double mm = 0; mm <= LONGEST_OSTIAL_GAP_VOXELS * voxelMm + end.radiusMm; mm += voxelMm / 2) {
            Vec3 ahead = end.lps.plus(end.outwards.times(mm));
            int part = parts.labelAt(Voxels.at(grid, ahead));
            if (part >= 0 && parts.size(part) > parts.size(end.part)) {
                return Optional.of(ahead);
            }
        }
        return Optional.empty();
    }

    private void draw(Vec3 from, Vec3 to) {
        int steps = (int) Math.ceil(2 * from.distanceTo(to) / voxelMm);
        for (int step = 1; step <= steps; step++) {
            int voxel = Voxels.at(grid, from.plus(to.minus(from).times((double) step / steps)));
            if (voxel >= 0) {
                voxels.set(voxel);
            }
        }
    }
}
