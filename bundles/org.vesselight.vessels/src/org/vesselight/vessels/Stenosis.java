package org.vesselight.vessels;

/**
 * A narrowing with wider lumen on both sides.
 *
 * @param vessel the id of its vessel
 * @param throat its narrowest cross-section
 * @param fromMm where along the vessel the narrowing reaches half its depth
 * @param toMm where it is back at half its depth
 * @param uncertain whether the throat is under three voxels wide, sections close to it could not be measured, or
 *     much of what was traced is no tube
 * @param referenceSetByUser whether the reference is a diameter that the user gave
 */
public record Stenosis(
        int vessel,
        CentrelinePoint throat,
        double referenceDiameterMm,
        double fromMm,
        double toMm,
        boolean uncertain,
        boolean referenceSetByUser) {
    /** The reduction of the smallest diameter against the reference. */
    public double percent() {
        return 100 * (1 - throat.minDiameterMm() / referenceDiameterMm);
    }

    /** The same narrowing against a diameter that the user gave. */
    public Stenosis against(double diameterMm) {
        return new Stenosis(vessel, throat, diameterMm, fromMm, toMm, uncertain, true);
    }

    Stenosis doubted() {
        return new Stenosis(vessel, throat, referenceDiameterMm, fromMm, toMm, true, referenceSetByUser);
    }

    public double lengthMm() {
        return toMm - fromMm;
    }
}
