package org.vesselight.phantom;

import java.util.ArrayList;
import java.util.List;
import org.vesselight.phantom.internal.PlainScanner;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;

/**
 * Three balls that no mirroring or turn maps onto themselves: a large one on the patient's left, a middling one towards
 * the head and a small one in front. However it is stored, the same values lie at the same places in the patient.
 */
public final class AsymmetricPhantom {
    public static final Ball LEFT = new Ball(new Vec3(28, 0, 0), 14, 1000);
    public static final Ball SUPERIOR = new Ball(new Vec3(0, 0, 34), 10, 800);
    public static final Ball ANTERIOR = new Ball(new Vec3(0, -26, 0), 6, 600);

    /** The count and spacing of voxels along x, y and z differ, so that swapped axes show. */
    private static final int[] COUNTS = {64, 40, 44};

    private static final Vec3 SPACING_MM = new Vec3(1.5, 2, 2.5);
    private static final double EDGE_MM = 2;

    public record Ball(Vec3 centre, double radiusMm, double value) {}

    /** The plane of the stored slices, with rows and columns as scanners lay them. */
    public enum Slicing {
        AXIAL(Vec3.LEFT, Vec3.POSTERIOR),
        CORONAL(Vec3.LEFT, new Vec3(0, 0, -1)),
        SAGITTAL(Vec3.POSTERIOR, new Vec3(0, 0, -1));

        private final Vec3 alongRow;
        private final Vec3 downColumn;

        Slicing(Vec3 alongRow, Vec3 downColumn) {
            this.alongRow = alongRow;
            this.downColumn = downColumn;
        }
    }

    private AsymmetricPhantom() {}

    /** @param reversed whether the slices come in the opposite order, which makes the grid left-handed */
    public static Phantom generate(Slicing slicing, boolean reversed) {
        Vec3 normal = slicing.alongRow.cross(slicing.downColumn).times(reversed ? -1 : 1);
        int[] size = new int[3];
        List<Vec3> steps = new ArrayList<>();
        Vec3 origin = Vec3.ZERO;
        for (Vec3 direction : List.of(slicing.alongRow, slicing.downColumn, normal)) {
            int axis = direction.x() != 0 ? 0 : direction.y() != 0 ? 1 : 2;
            size[steps.size()] = COUNTS[axis];
            Vec3 step = direction.times(SPACING_MM.get(axis));
            steps.add(step);
            origin = origin.minus(step.times((COUNTS[axis] - 1) / 2.0));
        }
        Grid grid = new Grid(size[0], size[1], size[2], origin, steps.get(0), steps.get(1), steps.get(2));
        return PlainScanner.scan(grid, lps -> signal(LEFT, lps) + signal(SUPERIOR, lps) + signal(ANTERIOR, lps), 0, 0);
    }

    private static double signal(Ball ball, Vec3 lps) {
        return ball.value()
                * Math.max(0, Math.min(1, 0.5 + (ball.radiusMm() - lps.distanceTo(ball.centre())) / EDGE_MM));
    }
}
