package org.vesselight.vessels;

import org.vesselight.volume.Vec3;

/**
 * One cross-section of a vessel.
 *
 * @param distanceMm along the vessel from its first point
 * @param meanDiameterMm the diameter of a circle of the section's area
 * @param measured false where the section has no closed wall, as inside a fork, and the diameters come from its neighbours
 * @param uncertain whether the lumen is under three voxels wide, or was not measured
 * @param atFork whether a large branch leaves here and widens the section
 * @param faint whether the vessel stays under the threshold here, and was found by its shape
 */
public record CentrelinePoint(
        Vec3 lps,
        double distanceMm,
        double minDiameterMm,
        double meanDiameterMm,
        boolean measured,
        boolean uncertain,
        boolean atFork,
        boolean faint) {}
