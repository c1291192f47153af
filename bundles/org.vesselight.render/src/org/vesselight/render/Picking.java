package org.vesselight.render;

import java.util.Optional;
import org.vesselight.render.internal.CpuRenderer;
import org.vesselight.volume.Vec3;

/** Finds the place in the patient that a pixel shows. */
public final class Picking {
    private Picking() {}

    /** The position that gives most to the pixel, or empty where nothing shows. Blocks for about a millisecond. */
    public static Optional<Vec3> pick(Scene scene, double x, double y, int width, int height) {
        return CpuRenderer.pick(scene, x, y, width, height);
    }
}
