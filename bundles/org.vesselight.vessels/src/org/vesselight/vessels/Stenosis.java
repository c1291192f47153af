package org.vesselight.vessels;

/**
 * A narrowing with wider lumen on both sides.
 *
 * @param vessel the id of its vessel
 * @param throat its narrowest cross-section
 * @param fromMm where along the vessel the narrowing reaches half its depth
 * @param toMm where it is back at half its depth
 * @param referenceSetByUser whether the reference is a diameter that the user gave
 */
public record Stenosis(
        int vessel,
        CentrelinePoint throat,
        double referenceDiameterMm,
        double fromMm,
        double toMm,
        boolean referenceSetByUser) {
    /** The reduction of the smallest diameter against the reference. */
    public double percent() {
        return 100 * (1 - throat.minDiameterMm() / referenceDiameterMm);
    }

    public double lengthMm() {
        return toMm - fromMm;
    }
}
