package org.vesselight.transfer.internal.methods;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Parameter;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.Tissue;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.volume.CodeCounts;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/** The thesis's ramp between two percentiles of all voxels. */
@Component(service = TransferMethod.class)
public final class PercentileMethod implements TransferMethod {
    private static final Parameter.Numeric LOW = new Parameter.Numeric(
            "low", "Lower percentile", "The percentile of all voxels at which the ramp starts.", 95, 0, 100, 2);
    private static final Parameter.Numeric HIGH = new Parameter.Numeric(
            "high",
            "Upper percentile",
            "The percentile at which it levels off, taken as the vessels' value.",
            99,
            0,
            100,
            2);

    @Override
    public String id() {
        return "percentile";
    }

    @Override
    public String label() {
        return "Percentile";
    }

    @Override
    public String description() {
        return "Puts the ramp between two percentiles of the histogram. "
                + "Assumes that vessels fill the same few percent of every scan.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(LOW, HIGH);
    }

    @Override
    public Estimate estimate(Volume volume, Settings settings, Progress progress) {
        progress.advance(0, "Finding percentiles");
        double lowPercent = settings.number(LOW);
        double highPercent = settings.number(HIGH);
        if (lowPercent >= highPercent) {
            return Draft.failed(this, volume, "The lower percentile must lie below the upper one.");
        }
        CodeCounts counts = volume.codeCounts();
        Optional<Breakpoints> ordered = Levels.ordered(counts.percentile(lowPercent), counts.percentile(highPercent));
        if (ordered.isEmpty()) {
            return Draft.failed(
                    this,
                    volume,
                    "Both percentiles have the value " + Numbers.brief(counts.percentile(lowPercent)) + ".");
        }
        Breakpoints ramp = ordered.get();
        Levels levels = new Levels(volume);
        Tissue vessel =
                new Tissue(ramp.high(), levels.between(ramp.low(), volume.max()).sd());
        Draft draft = new Draft(levels.upTo(ramp.low()), vessel, ramp, Looks.thesisRamp(label(), ramp, volume.grid()));
        Findings findings = new Findings();
        TubeEvidence.confirm(vessel.mean(), volume, findings, progress);
        return draft.judged(this, findings);
    }
}
