package org.vesselight.transfer.internal.methods;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.vesselight.statistics.Peak;
import org.vesselight.statistics.Peaks;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.FittedClass;
import org.vesselight.transfer.Landmarks;
import org.vesselight.transfer.Parameter;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.Tissue;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.volume.Bins;
import org.vesselight.volume.CodeCounts;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Progress;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Volume;

/**
 * Lundström and others 2006, section 5.2: the range in which the vessels' peak is expected, and the preset that is moved
 * onto the peak chosen there.
 */
final class PeakChoice {
    static final Parameter.Numeric LOW = new Parameter.Numeric(
            "low",
            "Peak from percentile",
            "The vessels' peak is expected above this percentile of the voxels with signal.",
            96.5,
            0,
            100,
            2);
    static final Parameter.Numeric HIGH = new Parameter.Numeric(
            "high",
            "Peak to percentile",
            "The vessels' peak is expected below this one; raise both for a full field of view.",
            99.2,
            0,
            100,
            2);

    private static final int MOST_BINS = 256;
    private static final double LEAST_CONFIDENCE = 0.05;

    private final Volume volume;
    private final Levels levels;
    private final double low;
    private final double high;

    PeakChoice(Volume volume, Settings settings) {
        this.volume = volume;
        levels = new Levels(volume);
        low = levels.signalPercentile(Math.min(settings.number(LOW), settings.number(HIGH)));
        high = levels.signalPercentile(Math.max(settings.number(LOW), settings.number(HIGH)));
    }

    /** The lowest value is left out, as the paper leaves out zero. */
    Bins bins() {
        CodeCounts counts = volume.codeCounts();
        Bins fine = Bins.robust(counts, ValueScale.CODES);
        int last = fine.firstCode() + (fine.count() - 1) * fine.stride();
        return Bins.between(counts, Math.min(last, fine.firstCode() + fine.stride()), last, MOST_BINS);
    }

    Optional<Peak> among(Peaks peaks) {
        return peaks.likeliestBetween(low, high);
    }

    Optional<Peak> among(List<Peak> candidates) {
        return Peaks.choose(candidates, low, high);
    }

    Estimate estimate(TransferMethod method, Optional<Peak> chosen, List<FittedClass> classes, Progress progress) {
        if (chosen.isEmpty()
                || levels.shareAbove(chosen.get().apex()) > 0.25
                || chosen.get().apex() <= volume.min()) {
            return Draft.failed(method, volume, "No peak stands out above the background's.");
        }
        Peak peak = chosen.get();
        Tissue background = levels.upTo(Math.max(
                volume.min(), Math.min(peak.low(), peak.apex() - volume.scale().slope())));
        Tissue vessel =
                new Tissue(peak.apex(), levels.between(peak.low(), peak.high()).sd());
        if (background.mean() >= vessel.mean()) {
            return Draft.failed(method, volume, "No peak stands out above the background's.");
        }
        String found = "The peak at " + Numbers.brief(peak.apex()) + " has a confidence of "
                + String.format(Locale.ROOT, "%.2f", peak.confidence());
        Findings findings = peak.confidence() < LEAST_CONFIDENCE
                ? new Findings().doubt(found + ": it barely rises above its valleys.")
                : new Findings().note(found + ".");
        if (peak.apex() < low || peak.apex() > high) {
            findings.note("It is the nearest to the expected range, " + Numbers.brief(low) + " to "
                    + Numbers.brief(high) + ".");
        }
        TubeEvidence.confirm(vessel.mean(), volume, findings, progress);
        Breakpoints ramp = Looks.wallRamp(new Landmarks(background.mean(), vessel.mean()), Looks.WALL_START);
        return new Draft(background, vessel, ramp, Looks.angiogram(method.label(), ramp, volume.grid()))
                .judged(method, findings, classes, List.of());
    }
}
