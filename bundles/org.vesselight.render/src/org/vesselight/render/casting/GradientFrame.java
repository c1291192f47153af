package org.vesselight.render.casting;

import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;

/**
 * Turns central differences along i, j and k (the next voxel less the one before) into a gradient per millimetre in
 * the patient: each component is the dot product of the differences with one of these rows.
 */
public record GradientFrame(Vec3 x, Vec3 y, Vec3 z) {
    static GradientFrame of(Grid grid) {
        return new GradientFrame(
                grid.toIndexDirection(Vec3.LEFT).times(0.5),
                grid.toIndexDirection(Vec3.POSTERIOR).times(0.5),
                grid.toIndexDirection(Vec3.SUPERIOR).times(0.5));
    }

    /** Writes the three components from an offset on. */
    public void apply(float di, float dj, float dk, float[] into, int at) {
        into[at] = (float) (x.x() * di + x.y() * dj + x.z() * dk);
        into[at + 1] = (float) (y.x() * di + y.y() * dj + y.z() * dk);
        into[at + 2] = (float) (z.x() * di + z.y() * dj + z.z() * dk);
    }
}
