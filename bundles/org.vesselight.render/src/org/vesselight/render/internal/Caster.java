package org.vesselight.render.internal;

import java.util.OptionalInt;
import org.vesselight.render.casting.CastPlan;
import org.vesselight.render.casting.Look;

/** Turns an aimed ray into a pixel. Each thread has its own. */
sealed interface Caster permits Compositor, Projector {
    static Caster of(CastPlan plan, Bricks bricks, Ray ray) {
        return plan.look() instanceof Look.Composite look
                ? new Compositor(plan, look.table(), bricks, ray)
                : new Projector(plan, ((Look.Projection) plan.look()).table(), bricks, ray);
    }

    /** As {@code 0xRRGGBB}. */
    int cast();

    /** The sample that the pixel shows, if it shows any. */
    OptionalInt pick();

    /** From channels that are 0 or more. */
    static int pack(float red, float green, float blue) {
        return Math.min(255, (int) (red * 255 + 0.5f)) << 16
                | Math.min(255, (int) (green * 255 + 0.5f)) << 8
                | Math.min(255, (int) (blue * 255 + 0.5f));
    }
}
