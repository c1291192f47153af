package org.vesselight.grading;

import java.util.Optional;
import org.vesselight.render.Camera;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeRef;

/**
 * A volume as it was when the study was created.
 *
 * @param name stands for the case in results and exports
 * @param contentHash its {@link Volume#contentHash()}
 * @param camera where every showing of it starts
 */
public record StudyCase(String name, VolumeRef source, String contentHash, Grid grid, Camera camera) {

    /** Why a volume is not this case's, or empty if it is. Blocks while it hashes the voxels. */
    public Optional<String> difference(Volume volume) {
        if (!volume.contentHash().equals(contentHash)) {
            return Optional.of("its voxels have changed since the study was created");
        }
        return grid.matches(volume.grid(), Grid.SAME_PLACE_MM)
                ? Optional.empty()
                : Optional.of("it has the same voxels, but mirrored, turned, shifted or scaled in the patient");
    }

    public StudyCase withName(String value) {
        return new StudyCase(value, source, contentHash, grid, camera);
    }

    public StudyCase withSource(VolumeRef value) {
        return new StudyCase(name, value, contentHash, grid, camera);
    }
}
