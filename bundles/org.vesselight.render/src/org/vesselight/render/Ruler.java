package org.vesselight.render;

import org.vesselight.volume.Vec3;

/** A distance that the user measured between two patient positions. */
public record Ruler(Vec3 from, Vec3 to) {
    public double lengthMm() {
        return from.distanceTo(to);
    }
}
