package org.vesselight.transfer;

import java.util.List;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/** Works out a transfer function from a volume. Register it as a Declarative Services component. Safe on any thread. */
public interface TransferMethod {
    /** The name in {@code --method ID} and in stored files. */
    String id();

    String label();

    /** What it assumes and does, in a sentence or two. */
    String description();

    default List<Parameter> parameters() {
        return List.of();
    }

    /** The settings worth a picture each in the gallery and a choice each in a study. */
    default List<MethodVariant> variants() {
        return List.of(new MethodVariant(id(), label(), Settings.DEFAULTS));
    }

    /**
     * Blocks, and polls for cancellation. Data that does not suit the method gets {@link Verdict#FAILED} and a
     * fallback preset, never an exception.
     */
    Estimate estimate(Volume volume, Settings settings, Progress progress);
}
