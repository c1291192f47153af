package org.vesselight.grading;

import org.vesselight.volume.VolumeInfo;
import org.vesselight.volume.VolumeRef;

/**
 * A volume that could become a case.
 *
 * @param source as narrow a path as still holds the volume, so that opening it does not scan the other cases
 * @param suggested whether it is the likeliest angiogram of its examination
 */
public record CaseCandidate(VolumeRef source, VolumeInfo info, boolean suggested) {
    /** The series and its place on the disk, for the designer's eyes only. */
    public String describe() {
        return source.path() + (info.description().isEmpty() ? "" : " (" + info.description() + ")");
    }
}
