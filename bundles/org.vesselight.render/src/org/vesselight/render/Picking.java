package org.vesselight.render;

import java.util.Optional;
import org.vesselight.render.internal.Picker;
import org.vesselight.volume.Vec3;

/** Finds the place in the patient that a pixel shows. */
public final class Picking {
    private Picking() {}

    /**
     * A position just inside what gives most to the pixel, or at the maximum that a projection shows; empty where
     * nothing shows. Blocks: for about a millisecond once the scene has been drawn, and up to a frame's time before.
     */
    public static Optional<Vec3> pick(Scene scene, double x, double y, int width, int height) {
        return Picker.pick(scene, x, y, width, height);
    }
}
