package org.vesselight.vessels.internal;

import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;

/** Flat voxel indices as places in the patient. */
public final class Voxels {
    private Voxels() {}

    public static Vec3 position(Grid grid, int voxel) {
        int row = voxel / grid.nx();
        int slice = row / grid.ny();
        return grid.toPatient(voxel % grid.nx(), row % grid.ny(), slice);
    }

    /** The voxel that holds a position, or -1 outside the grid. */
    public static int at(Grid grid, Vec3 lps) {
        Vec3 index = grid.toIndex(lps);
        int i = (int) Math.rint(index.x());
        int j = (int) Math.rint(index.y());
        int k = (int) Math.rint(index.z());
        return grid.contains(i, j, k) ? grid.index(i, j, k) : -1;
    }

    /** With every voxel's 26 neighbours added. */
    public static BitSet grown(Grid grid, BitSet voxels) {
        BitSet grown = voxels;
        int[] sizes = {grid.nx(), grid.ny(), grid.nz()};
        int[] strides = {1, grid.nx(), grid.nx() * grid.ny()};
        for (int axis = 0; axis < 3; axis++) {
            BitSet wider = (BitSet) grown.clone();
            for (int voxel = grown.nextSetBit(0); voxel >= 0; voxel = grown.nextSetBit(voxel + 1)) {
                int position = voxel / strides[axis] % sizes[axis];
                wider.set(position > 0 ? voxel - strides[axis] : voxel);
                wider.set(position < sizes[axis] - 1 ? voxel + strides[axis] : voxel);
            }
            grown = wider;
        }
        return grown;
    }

    /** The finest detail worth looking for: the smallest spacing, unless the slices are far thicker than that. */
    static double sizeMm(Grid grid) {
        return Math.max(grid.smallestSpacingMm(), largestSpacingMm(grid) / 3);
    }

    static double largestSpacingMm(Grid grid) {
        Vec3 spacing = grid.spacingMm();
        return Math.max(spacing.x(), Math.max(spacing.y(), spacing.z()));
    }

    /** Visits the voxels whose centres lie in a ball. Each row cuts it in one run, also on a sheared grid. */
    static void inBall(Grid grid, Vec3 centre, double radiusMm, IntConsumer visitor) {
        Vec3 at = grid.toIndex(centre);
        Vec3 alongI = grid.stepI().unit();
        double stepMm = grid.stepI().length();
        double reachJ = radiusMm * grid.stepI().cross(grid.stepK()).length() / grid.voxelVolumeMm3();
        double reachK = radiusMm * grid.stepI().cross(grid.stepJ()).length() / grid.voxelVolumeMm3();
        int lastJ = last(at.y(), reachJ, grid.ny());
        for (int k = first(at.z(), reachK); k <= last(at.z(), reachK, grid.nz()); k++) {
            for (int j = first(at.y(), reachJ); j <= lastJ; j++) {
                Vec3 toRow = grid.stepJ().times(j - at.y()).plus(grid.stepK().times(k - at.z()));
                double shiftMm = toRow.dot(alongI);
                double rest = radiusMm * radiusMm - toRow.dot(toRow) + shiftMm * shiftMm;
                if (rest >= 0) {
                    double middle = at.x() - shiftMm / stepMm;
                    double reach = Math.sqrt(rest) / stepMm;
                    int rowStart = grid.index(0, j, k);
                    int lastI = last(middle, reach, grid.nx());
                    for (int i = first(middle, reach); i <= lastI; i++) {
                        visitor.accept(rowStart + i);
                    }
                }
            }
        }
    }

    /** The nearest voxel within a radius that passes the test, or -1. */
    static int nearest(Grid grid, Vec3 lps, double radiusMm, IntPredicate test) {
        IntStream.Builder near = IntStream.builder();
        inBall(grid, lps, radiusMm, near);
        return near.build()
                .filter(test)
                .boxed()
                .min(Comparator.comparingDouble(voxel -> position(grid, voxel).distanceTo(lps)))
                .orElse(-1);
    }

    private static int first(double centre, double reach) {
        return (int) Math.max(0, Math.ceil(centre - reach));
    }

    private static int last(double centre, double reach, int size) {
        return (int) Math.max(-1, Math.min(size - 1.0, Math.floor(centre + reach)));
    }
}
