package org.vesselight.stacks.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vesselight.stacks.Cylinder;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Mask;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;

/**
 * The part of a grid that a stack covers: a box of voxels, and within it the cylinder, if there is one. Positions are
 * given in three coordinates that run from -1 to 1 across the scope, the third along the cylinder's axis.
 */
public final class Scope {
    /** Takes a voxel by its index in the box and in the grid, and its coordinates. */
    interface Visitor {
        void visit(int inBox, int inGrid, double u, double v, double w);
    }

    private static final double ON_THE_WALL = 1 + 1e-9;

    private final Grid grid;
    private final boolean round;
    private final Vec3 centre;
    private final List<Vec3> halfAxes;
    private final int[] corner = new int[3];
    private final int[] size;

    /** @throws BadInputException if the cylinder's bounding box misses the grid */
    public Scope(Grid grid, Optional<Cylinder> cylinder) {
        this.grid = grid;
        round = cylinder.isPresent();
        centre = cylinder.map(Cylinder::centre).orElse(grid.centre());
        halfAxes = cylinder.map(tube -> List.of(
                        tube.spoke(0).times(tube.radiusMm()),
                        tube.spoke(Math.PI / 2).times(tube.radiusMm()),
                        tube.axis().times(tube.heightMm() / 2)))
                .orElseGet(() -> Stream.of(Vec3.LEFT, Vec3.POSTERIOR, Vec3.SUPERIOR)
                        .map(axis -> axis.times((grid.extentMm(axis) + grid.smallestSpacingMm()) / 2))
                        .toList());
        size = new int[] {grid.nx(), grid.ny(), grid.nz()};
        for (int axis = 0; axis < 3; axis++) {
            double reach = 1e-6;
            for (Vec3 half : halfAxes) {
                reach += Math.abs(grid.toIndexDirection(half).get(axis));
            }
            double middle = grid.toIndex(centre).get(axis);
            double first = Math.max(0, Math.ceil(middle - reach));
            double last = Math.min(size[axis] - 1, Math.floor(middle + reach));
            if (!(first <= last)) {
                throw missed();
            }
            corner[axis] = (int) first;
            size[axis] = (int) (last - first) + 1;
        }
    }

    /** The fault of a cylinder that holds no voxel. */
    public BadInputException missed() {
        List<String> spans = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            double half = grid.extentMm(
                            List.of(Vec3.LEFT, Vec3.POSTERIOR, Vec3.SUPERIOR).get(axis))
                    / 2;
            double middle = grid.centre().get(axis);
            spans.add("xyz".charAt(axis) + " " + Numbers.brief(middle - half) + " to " + Numbers.brief(middle + half));
        }
        return new BadInputException(
                "The cylinder lies outside the volume or is smaller than a voxel. The volume spans "
                        + String.join(", ", spans) + " mm (LPS).");
    }

    /** The box as a grid of its own. */
    Grid box() {
        return new Grid(
                size[0],
                size[1],
                size[2],
                grid.toPatient(corner[0], corner[1], corner[2]),
                grid.stepI(),
                grid.stepJ(),
                grid.stepK());
    }

    Vec3 centre() {
        return centre;
    }

    /** How far each coordinate's unit reaches along a direction, in mm. */
    Vec3 along(Vec3 direction) {
        return new Vec3(
                halfAxes.get(0).dot(direction),
                halfAxes.get(1).dot(direction),
                halfAxes.get(2).dot(direction));
    }

    /** Half the scope's extent along one of the patient's axes. */
    double reachMm(Vec3 direction) {
        return along(direction).length();
    }

    boolean contains(double u, double v, double w) {
        return !round || u * u + v * v <= ON_THE_WALL && Math.abs(w) <= ON_THE_WALL;
    }

    /** The voxels inside the scope. */
    public Mask mask() {
        BitSet bits = new BitSet();
        forEachInBox(Progress.NONE, (inBox, inGrid, u, v, w) -> {
            if (contains(u, v, w)) {
                bits.set(inGrid);
            }
        });
        return new Mask(grid, bits);
    }

    /** The share of the scope's voxels outside the ellipsoid that fits in it which a region holds; NaN if there are none. */
    public double rimShare(Mask region) {
        long[] rimAndFilled = new long[2];
        forEachInBox(Progress.NONE, (inBox, inGrid, u, v, w) -> {
            if (contains(u, v, w) && u * u + v * v + w * w > 1) {
                rimAndFilled[0]++;
                rimAndFilled[1] += region.contains(inGrid) ? 1 : 0;
            }
        });
        return (double) rimAndFilled[1] / rimAndFilled[0];
    }

    void forEachInBox(Progress progress, Visitor visitor) {
        Vec3 step = coordinates(grid.stepI());
        int inBox = 0;
        for (int k = corner[2]; k < corner[2] + size[2]; k++) {
            progress.checkCancelled();
            for (int j = corner[1]; j < corner[1] + size[1]; j++) {
                Vec3 start = coordinates(grid.toPatient(corner[0], j, k).minus(centre));
                int inGrid = grid.index(corner[0], j, k);
                for (int i = 0; i < size[0]; i++) {
                    visitor.visit(
                            inBox++,
                            inGrid + i,
                            start.x() + i * step.x(),
                            start.y() + i * step.y(),
                            start.z() + i * step.z());
                }
            }
        }
    }

    private Vec3 coordinates(Vec3 offset) {
        double[] parts = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            Vec3 half = halfAxes.get(axis);
            parts[axis] = offset.dot(half) / half.dot(half);
        }
        return new Vec3(parts[0], parts[1], parts[2]);
    }
}
