package org.vesselight.transfer.internal.methods;

import org.osgi.service.component.annotations.Component;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/** The ML-VRT thesis, figure 21: the default that its readers compared every rule with. */
@Component(service = TransferMethod.class)
public final class LinearMethod implements TransferMethod {
    static final String CAVEAT = "The diagonal takes no account of vessels, so tissue in front of them shows as fog.";

    @Override
    public String id() {
        return "linear";
    }

    @Override
    public String label() {
        return "Linear";
    }

    @Override
    public String description() {
        return "Opacity and grey rise along a diagonal from the lowest value to the highest. A baseline that assumes nothing.";
    }

    @Override
    public Estimate estimate(Volume volume, Settings settings, Progress progress) {
        progress.advance(0, "Finding the range of values");
        if (volume.min() == volume.max()) {
            return Draft.failed(this, volume, "The volume has no range of values.");
        }
        Levels levels = new Levels(volume);
        Breakpoints range = levels.wholeRange();
        Breakpoints bulk = levels.bulk();
        return Draft.splitAt(
                        (bulk.low() + bulk.high()) / 2, volume, range, Looks.diagonal(label(), range, volume.grid()))
                .judged(this, new Findings().doubt(CAVEAT));
    }
}
