package org.vesselight.stacks;

import java.util.List;
import java.util.Optional;
import org.vesselight.render.Camera;
import org.vesselight.render.Frame;
import org.vesselight.render.GreyWindow;
import org.vesselight.render.LabelLayer;
import org.vesselight.render.Slices;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/**
 * Where one slice of a stack lies: a rectangle in the patient, with unit directions along its sides.
 *
 * @param position its angle in degrees in a radial stack, and otherwise its LPS coordinate in mm
 */
public record StackSlice(double position, Vec3 centre, Vec3 right, Vec3 up, double widthMm, double heightMm) {
    /** The corners in order, with the first repeated at the end. */
    public List<Vec3> outline() {
        Vec3 across = right.times(widthMm);
        Vec3 corner = centre.minus(across.plus(up.times(heightMm)).times(0.5));
        Vec3 above = corner.plus(up.times(heightMm));
        return List.of(corner, corner.plus(across), above.plus(across), above, corner);
    }

    /** A picture of the slice alone, in its true proportions and as large as fits. Blocks briefly. */
    public Frame draw(Volume volume, GreyWindow window, List<LabelLayer> layers, int maxWidth, int maxHeight) {
        double mmPerPixel = Math.max(widthMm / maxWidth, heightMm / maxHeight);
        int width = (int) Math.max(1, Math.round(widthMm / mmPerPixel));
        int height = (int) Math.max(1, Math.round(heightMm / mmPerPixel));
        Camera camera = new Camera(centre, up.cross(right), up, mmPerPixel * Math.min(width, height), false);
        return Slices.draw(volume, camera, window, layers, Optional.empty(), width, height);
    }
}
