package org.vesselight.volume;

import java.util.List;

/**
 * What a header says about a volume. Unknown text is empty.
 *
 * @param key tells this volume from the others in its folder; it stays the same when the folder moves, and is stored
 *     in studies and cases
 * @param patient identifies a person: keep it out of logs and exports unless the user asks for it
 * @param warnings in plain words, without patient identity
 * @param angiogramScore higher for a likelier angiogram; 0 is a plain 3D volume that nothing is known about
 */
public record VolumeInfo(
        String key,
        String patient,
        String study,
        String description,
        String modality,
        Grid grid,
        List<String> warnings,
        double angiogramScore) {
    public VolumeInfo {
        warnings = List.copyOf(warnings);
    }
}
