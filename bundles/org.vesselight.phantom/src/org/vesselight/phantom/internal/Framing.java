package org.vesselight.phantom.internal;

import java.util.List;
import org.vesselight.phantom.Vessel;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;

/**
 * The field of view and the vessels' calibre, which together set the share of voxels that are lumen.
 *
 * @param zoom 0 for a full-field scan and 1 for a tight crop of wide vessels; below 0 the vessels only get thinner
 */
record Framing(double zoom) {
    static final Framing FULL_FIELD = new Framing(0);

    private static final Vec3 FULL_MM = new Vec3(450, 115.2, 450);
    private static final Vec3 TIGHT_MM = new Vec3(104, 60, 130);
    private static final Vec3 TIGHT_CENTRE = new Vec3(6, -10, 62);
    /** Summing tubes counts a branch's root twice, and thin vessels fill no voxel by half. */
    private static final double MASKED_SHARE_OF_TUBES = 0.93;

    private static final int BISECTIONS = 12;

    static Framing forShare(double share) {
        List<Vessel> vessels = new Arteries(1, 0).vessels();
        double low = -1;
        double high = 1.2;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            if (new Framing(middle).share(vessels) < share) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return new Framing(low);
    }

    double calibre() {
        return 1 + 0.4 * zoom;
    }

    /** Coronal, as scanners store it: columns to the left, rows to the feet, slices to the back. */
    Grid grid(int columns, int rows, int slices) {
        Vec3 stepI = Vec3.LEFT.times(extentMm(0) / columns);
        Vec3 stepJ = new Vec3(0, 0, -extentMm(2) / rows);
        Vec3 stepK = Vec3.POSTERIOR.times(extentMm(1) / slices);
        Vec3 diagonal = stepI.times(columns - 1).plus(stepJ.times(rows - 1)).plus(stepK.times(slices - 1));
        return new Grid(
                columns,
                rows,
                slices,
                TIGHT_CENTRE.times(Math.max(0, zoom)).minus(diagonal.times(0.5)),
                stepI,
                stepJ,
                stepK);
    }

    private double extentMm(int axis) {
        return FULL_MM.get(axis) * Math.pow(TIGHT_MM.get(axis) / FULL_MM.get(axis), Math.max(0, zoom));
    }

    private double share(List<Vessel> unscaled) {
        Grid box = grid(1, 1, 1);
        double lumenMm3 = 0;
        for (Vessel vessel : unscaled) {
            for (int index = 1; index < vessel.points().size(); index++) {
                Vessel.Point point = vessel.points().get(index);
                Vec3 at = box.toIndex(point.lps());
                if (Math.max(Math.abs(at.x()), Math.max(Math.abs(at.y()), Math.abs(at.z()))) < 0.5) {
                    double radius = point.radiusMm() * calibre();
                    lumenMm3 += Math.PI
                            * radius
                            * radius
                            * point.lps()
                                    .distanceTo(vessel.points().get(index - 1).lps());
                }
            }
        }
        return MASKED_SHARE_OF_TUBES * lumenMm3 / box.voxelVolumeMm3();
    }
}
