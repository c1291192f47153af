package org.vesselight.transfer;

import java.util.List;
import java.util.Optional;

/**
 * What a {@link TransferMethod} made of a volume. Even a failed estimate has a usable preset.
 *
 * @param method the method's id
 * @param reasons why the verdict is what it is, in plain sentences
 * @param classes the fitted model of the histogram, darkest first; empty if the method has none
 * @param startClasses where that fit started; empty if that means nothing for the method
 */
public record Estimate(
        String method,
        Verdict verdict,
        List<String> reasons,
        Tissue background,
        Tissue vessel,
        Breakpoints breakpoints,
        Preset preset,
        List<FittedClass> classes,
        List<FittedClass> startClasses) {
    public Estimate {
        reasons = List.copyOf(reasons);
        classes = List.copyOf(classes);
        startClasses = List.copyOf(startClasses);
    }

    /** The background and vessel means, unless they do not differ. */
    public Optional<Landmarks> landmarks() {
        return background.mean() < vessel.mean()
                ? Optional.of(new Landmarks(background.mean(), vessel.mean()))
                : Optional.empty();
    }
}
