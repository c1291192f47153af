package org.vesselight.vessels;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.vesselight.transfer.Estimate;

/**
 * What decides which voxels are vessels. Diameters are always measured on the unfiltered volume.
 *
 * @param threshold in the scanner's units; if empty, {@link #automaticThreshold}
 * @param vesselness whether to add faint tubes and leave out what is no tube
 * @param edits in the order they were made; where two disagree, the later one counts
 */
public record VesselSettings(
        NoiseFilter filter, OptionalDouble threshold, boolean vesselness, List<StructureEdit> edits) {
    public static final VesselSettings DEFAULTS =
            new VesselSettings(NoiseFilter.MEDIAN_3D, OptionalDouble.empty(), true, List.of());

    public VesselSettings {
        if (!Double.isFinite(threshold.orElse(0))) {
            throw new IllegalArgumentException("the threshold must be a finite number");
        }
        edits = List.copyOf(edits);
    }

    /** Halfway from the background to the lumen, which is where a wide vessel's wall lies. */
    public static double automaticThreshold(Estimate estimate) {
        return (estimate.background().mean() + estimate.vessel().mean()) / 2;
    }

    public VesselSettings withFilter(NoiseFilter value) {
        return new VesselSettings(value, threshold, vesselness, edits);
    }

    public VesselSettings withThreshold(OptionalDouble value) {
        return new VesselSettings(filter, value, vesselness, edits);
    }

    public VesselSettings withVesselness(boolean on) {
        return new VesselSettings(filter, threshold, on, edits);
    }

    public VesselSettings withEdits(List<StructureEdit> value) {
        return new VesselSettings(filter, threshold, vesselness, value);
    }

    public VesselSettings with(StructureEdit edit) {
        return withEdits(Stream.concat(edits.stream(), Stream.of(edit)).toList());
    }
}
