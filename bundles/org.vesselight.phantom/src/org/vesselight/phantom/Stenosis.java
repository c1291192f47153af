package org.vesselight.phantom;

import org.vesselight.volume.Vec3;

/**
 * A narrowing at its tightest point.
 *
 * @param referenceDiameterMm the diameter that the vessel would have there without it
 */
public record Stenosis(String vessel, Vec3 lps, double minDiameterMm, double referenceDiameterMm) {
    /** The reduction in diameter. */
    public double percent() {
        return 100 * (1 - minDiameterMm / referenceDiameterMm);
    }
}
