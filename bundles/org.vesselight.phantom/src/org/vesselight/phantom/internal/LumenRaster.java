package org.vesselight.phantom.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vesselight.phantom.Vessel;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;

/**
 * How much of each voxel is lumen. A voxel has 64 sample points, one bit each, so that where vessels meet their union
 * is exact. The grid's axes must be perpendicular.
 */
final class LumenRaster {
    private static final int SAMPLES = Long.SIZE;

    /** How a slice weighs the signal at each depth. Both are one slice wide at half maximum. */
    enum Profile {
        BOX(0.5),
        /** Overlaps its neighbours as a scanner's slices do, so that slanting walls show no steps. */
        TRIANGLE(1);

        private final double reachSlices;

        Profile(double reachSlices) {
            this.reachSlices = reachSlices;
        }

        /** Spreads offsets that are even from -0.5 to 0.5 according to the weights. */
        double depth(double even) {
            return this == BOX ? even : Math.signum(even) * (1 - Math.sqrt(1 - 2 * Math.abs(even)));
        }
    }

    private final Grid grid;
    private final Profile profile;
    private final double marginMm;
    private final Vec3[] offsets = new Vec3[SAMPLES];
    private final List<Segment> segments = new ArrayList<>();

    LumenRaster(Grid grid, List<Vessel> vessels, Profile profile) {
        this.grid = grid;
        this.profile = profile;
        marginMm = grid.stepI()
                .plus(grid.stepJ())
                .times(0.5)
                .plus(grid.stepK().times(profile.reachSlices))
                .length();
        // A rank-1 lattice has 64 distinct depths along each axis, where 4 x 4 x 4 points would have 4.
        Arrays.setAll(
                offsets,
                n -> grid.stepI()
                        .times(lattice(n))
                        .plus(grid.stepJ().times(lattice(n * 19)))
                        .plus(grid.stepK().times(profile.depth(lattice(n * 29)))));
        for (Vessel vessel : vessels) {
            for (int index = 0; index + 1 < vessel.points().size(); index++) {
                segments.add(new Segment(vessel, index));
            }
        }
    }

    private static double lattice(int n) {
        return (n % SAMPLES + 0.5) / SAMPLES - 0.5;
    }

    static float share(long samples) {
        return Long.bitCount(samples) / (float) SAMPLES;
    }

    /** The sample bits of one slice's voxels. */
    long[] slice(int k) {
        long[] plane = new long[grid.nx() * grid.ny()];
        Vec3 spacing = grid.spacingMm();
        for (Segment segment : segments) {
            Vec3 at = grid.toIndex(segment.start());
            double depthMm = Math.max(0, Math.abs(at.z() - k) - profile.reachSlices) * spacing.z();
            if (depthMm > segment.reachMm()) {
                continue;
            }
            double reachMm = Math.sqrt(segment.reachMm() * segment.reachMm() - depthMm * depthMm);
            long lastJ = Math.min(grid.ny() - 1, Math.round(at.y() + reachMm / spacing.y()));
            long lastI = Math.min(grid.nx() - 1, Math.round(at.x() + reachMm / spacing.x()));
            for (int j = (int) Math.max(0, Math.round(at.y() - reachMm / spacing.y())); j <= lastJ; j++) {
                for (int i = (int) Math.max(0, Math.round(at.x() - reachMm / spacing.x())); i <= lastI; i++) {
                    int index = j * grid.nx() + i;
                    if (plane[index] != -1) {
                        plane[index] = add(segment, grid.toPatient(i, j, k), plane[index]);
                    }
                }
            }
        }
        return plane;
    }

    private long add(Segment segment, Vec3 centre, long known) {
        if (!segment.isNear(centre.x(), centre.y(), centre.z(), marginMm)) {
            return known;
        }
        if (segment.isDeepInside(centre.x(), centre.y(), centre.z(), marginMm)) {
            return -1;
        }
        long samples = known;
        for (long open = ~known; open != 0; open &= open - 1) {
            Vec3 offset = offsets[Long.numberOfTrailingZeros(open)];
            if (segment.contains(centre.x() + offset.x(), centre.y() + offset.y(), centre.z() + offset.z())) {
                samples |= Long.lowestOneBit(open);
            }
        }
        return samples;
    }
}
