package org.vesselight.render;

import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;

/**
 * The patient's three planes, however the volume is stored, in the radiological convention: axial seen from the feet,
 * coronal from the front (both with the patient's left on the right), and sagittal from the left.
 */
public enum SlicePlane {
    AXIAL("Axial", StandardView.INFERIOR, Vec3.SUPERIOR),
    CORONAL("Coronal", StandardView.ANTERIOR, Vec3.POSTERIOR),
    SAGITTAL("Sagittal", StandardView.LEFT, Vec3.LEFT);

    private final String label;
    private final StandardView view;
    private final Vec3 normal;

    SlicePlane(String label, StandardView view, Vec3 normal) {
        this.label = label;
        this.view = view;
        this.normal = normal;
    }

    public String label() {
        return label;
    }

    /** The LPS axis across the plane. */
    public Vec3 normal() {
        return normal;
    }

    /** Shows the whole slice through a position, as large as a picture of this size allows. */
    public Camera fitting(Grid grid, Vec3 through, int width, int height) {
        Camera whole = Camera.fitting(grid, view);
        double mmPerPixel = Math.max(spanMm(grid, whole.right()) / width, spanMm(grid, whole.up()) / height);
        return whole.withFieldMm(mmPerPixel * Math.min(width, height)).withTarget(onSlice(grid.centre(), through));
    }

    /** Moves a position along the normal, onto the slice through another. */
    public Vec3 onSlice(Vec3 lps, Vec3 through) {
        return lps.plus(normal.times(through.minus(lps).dot(normal)));
    }

    /** The distance from one slice to the next: the way along the normal that crosses one voxel. */
    public double spacingMm(Grid grid) {
        Vec3 perMm = grid.toIndexDirection(normal);
        return 1 / Math.max(Math.abs(perMm.x()), Math.max(Math.abs(perMm.y()), Math.abs(perMm.z())));
    }

    /**
     * Moves a position by whole slices along the normal, stopping at the volume's ends. Where the volume is stored in
     * this plane, it lands on a stored slice.
     */
    public Vec3 stepped(Grid grid, Vec3 lps, int slices) {
        double spacing = spacingMm(grid);
        double extent = grid.extentMm(normal);
        double now = (lps.minus(grid.centre()).dot(normal) + extent / 2) / spacing;
        double rounding = 1e-3;
        double from = slices > 0 ? Math.floor(now + rounding) : Math.ceil(now - rounding);
        double next = Math.max(0, Math.min(from + slices, Math.floor(extent / spacing + rounding)));
        return lps.plus(normal.times((next - now) * spacing));
    }

    /** From the outer face of the first voxel to that of the last. */
    private static double spanMm(Grid grid, Vec3 direction) {
        return grid.extentMm(direction)
                + Math.abs(grid.stepI().dot(direction))
                + Math.abs(grid.stepJ().dot(direction))
                + Math.abs(grid.stepK().dot(direction));
    }
}
