package org.vesselight.render;

import java.util.Locale;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;

/** The side of the patient that the camera looks from. From above and below, the front is up. */
public enum StandardView {
    ANTERIOR(new Vec3(0, 1, 0), Vec3.SUPERIOR),
    POSTERIOR(new Vec3(0, -1, 0), Vec3.SUPERIOR),
    LEFT(new Vec3(-1, 0, 0), Vec3.SUPERIOR),
    RIGHT(new Vec3(1, 0, 0), Vec3.SUPERIOR),
    SUPERIOR(new Vec3(0, 0, -1), new Vec3(0, -1, 0)),
    INFERIOR(new Vec3(0, 0, 1), new Vec3(0, -1, 0));

    private final Vec3 forward;
    private final Vec3 up;

    StandardView(Vec3 forward, Vec3 up) {
        this.forward = forward;
        this.up = up;
    }

    /** From the front, unless the volume is a slab that shows over twice as much of itself from below or the side. */
    public static StandardView firstFor(Grid grid) {
        StandardView fullest = INFERIOR.areaMm2(grid) >= LEFT.areaMm2(grid) ? INFERIOR : LEFT;
        return fullest.areaMm2(grid) > 2 * ANTERIOR.areaMm2(grid) ? fullest : ANTERIOR;
    }

    private double areaMm2(Grid grid) {
        return grid.extentMm(up) * grid.extentMm(forward.cross(up));
    }

    public Vec3 forward() {
        return forward;
    }

    public Vec3 up() {
        return up;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
