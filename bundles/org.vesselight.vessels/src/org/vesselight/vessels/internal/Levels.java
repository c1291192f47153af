package org.vesselight.vessels.internal;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.vesselight.transfer.Estimate;
import org.vesselight.vessels.VesselSettings;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.CodeCounts;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Volume;

/** The intensities that segmentation goes by, in the volume's codes. */
public record Levels(double background, double threshold, double lumen) {
    private static final double FULLEST_SHARE = 0.5;

    /** Kidneys and fat reach 70 % of the lumen value, so only what is brighter counts as blood on that ground alone. */
    private static final double BRIGHT_SHARE = 0.8;

    /** @throws BadInputException if the threshold leaves nothing, or most of the volume */
    public static Levels of(Volume volume, Estimate estimate, OptionalDouble chosen) {
        if (volume.min() == volume.max()) {
            throw new BadInputException(
                    "Every voxel has the value " + Numbers.brief(volume.min()) + ", so there are no vessels to find.");
        }
        ValueScale scale = volume.scale();
        double value = chosen.orElse(VesselSettings.automaticThreshold(estimate));
        double threshold = scale.toCode(value);
        CodeCounts counts = volume.codeCounts();
        double share = IntStream.range(0, ValueScale.CODES)
                        .filter(code -> code >= threshold)
                        .mapToLong(counts::count)
                        .sum()
                / (double) counts.total();
        if (share == 0) {
            throw new BadInputException("No voxel reaches the threshold of " + Numbers.brief(value)
                    + "; the brightest is " + Numbers.brief(volume.max()) + ". Lower the threshold.");
        }
        if (share > FULLEST_SHARE) {
            throw new BadInputException(
                    "The threshold of " + Numbers.brief(value) + " takes in " + Math.round(100 * share)
                            + " % of the volume, which is too much to be vessels. Raise the threshold.");
        }
        double background = scale.toCode(estimate.background().mean());
        double lumen = scale.toCode(estimate.vessel().mean());
        return new Levels(
                background < threshold ? background : counts.percentileCode(50 * (1 - share)),
                threshold,
                lumen > threshold ? lumen : counts.percentileCode(100 - 25 * share));
    }

    double contrast() {
        return Math.min(lumen - background, 2 * (threshold - background));
    }

    /** The least that the middle of a faint branch must reach. */
    double faint() {
        return (background + threshold) / 2;
    }

    double bright() {
        return Math.max(threshold, background + BRIGHT_SHARE * (lumen - background));
    }
}
