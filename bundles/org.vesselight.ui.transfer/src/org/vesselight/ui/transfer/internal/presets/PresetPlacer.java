package org.vesselight.ui.transfer.internal.presets;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Landmarks;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.transfer.Verdict;
import org.vesselight.ui.transfer.internal.FunctionEdits;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;
import org.vesselight.workbench.CaseModel;

/**
 * The service that ties presets to a scan and moves them onto another. Landmarks always come from the default method,
 * whichever one is on show, so that they mean the same on both scans. Blocks; safe on any thread.
 */
@Component(service = PresetPlacer.class)
public final class PresetPlacer {
    /** @param warning why the picture may not be what the user expects */
    public record Placed(Preset preset, Optional<String> warning) {}

    private final TransferMethod method;
    private final Map<Volume, Estimate> known = Collections.synchronizedMap(new WeakHashMap<>());

    @Activate
    public PresetPlacer(@Reference CaseModel model, @Reference TransferMethods methods) {
        method = methods.defaultMethod();
        Runnable remember = () -> model.volume()
                .ifPresent(volume -> model.estimate()
                        .get()
                        .filter(made -> made.method().equals(method.id())
                                && model.methodSettings().get().equals(Settings.DEFAULTS))
                        .ifPresent(made -> known.put(volume, made)));
        model.estimate().onChange(remember);
        remember.run();
    }

    /** The estimate that gives this volume's landmarks. */
    Estimate reference(Volume volume, Progress progress) {
        return Optional.ofNullable(known.get(volume)).orElseGet(() -> {
            Estimate made = method.estimate(volume, Settings.DEFAULTS, progress);
            known.put(volume, made);
            return made;
        });
    }

    /** A failed estimate's numbers belong to its fallback picture, and are no landmarks. */
    static Optional<Landmarks> landmarks(Estimate estimate) {
        return estimate.landmarks().filter(found -> estimate.verdict() != Verdict.FAILED);
    }

    public Placed place(Preset preset, Volume volume, Progress progress) {
        if (preset.landmarks().isEmpty()) {
            return new Placed(preset, outsideWarning(preset, volume));
        }
        Estimate estimate = reference(volume, progress);
        String reasons = String.join(" ", estimate.reasons());
        return landmarks(estimate)
                .map(target -> new Placed(
                        preset.adaptedTo(target),
                        Optional.of(
                                        "The preset was moved onto this scan's background and lumen, but those are doubtful. "
                                                + reasons)
                                .filter(warning -> estimate.verdict() != Verdict.GOOD)))
                .orElseGet(() -> new Placed(
                        preset,
                        Optional.of(
                                "No lumen was found in this scan, so the preset keeps the intensities it was saved with. "
                                        + reasons)));
    }

    private static Optional<String> outsideWarning(Preset preset, Volume volume) {
        Breakpoints ramp = FunctionEdits.ramp(preset.function());
        if (ramp.low() < volume.max() && ramp.high() > volume.min()) {
            return Optional.empty();
        }
        return Optional.of(
                "The preset's ramp (" + Numbers.brief(ramp.low()) + " to " + Numbers.brief(ramp.high())
                        + ") lies outside this scan's values (" + Numbers.brief(volume.min()) + " to "
                        + Numbers.brief(volume.max())
                        + "). To use its shape and colours, right-click the histogram and choose Move onto the Estimated Breakpoints.");
    }
}
