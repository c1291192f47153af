package org.vesselight.ui.transfer.internal.gallery;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.MethodVariant;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.PresetFiles;
import org.vesselight.transfer.RenderMode;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.transfer.Verdict;
import org.vesselight.ui.transfer.internal.presets.PresetPlacer;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;
import org.vesselight.workbench.CaseModel;

/**
 * One choice in the gallery: a method with its settings, or a saved preset.
 *
 * @param work blocks, and polls for cancellation
 */
record Offer(String label, String help, boolean saved, BiFunction<Volume, Progress, Outcome> work) {
    /** What an offer comes to on one volume. */
    sealed interface Outcome {
        /** The preset that a click would show. */
        Preset preset(RenderMode current);

        Verdict verdict();

        String remarks();

        void applyTo(CaseModel model);
    }

    private record Estimated(Estimate estimate, Settings settings) implements Outcome {
        @Override
        public Preset preset(RenderMode current) {
            return estimate.preset().withMode(current);
        }

        @Override
        public Verdict verdict() {
            return estimate.verdict();
        }

        @Override
        public String remarks() {
            return "Breakpoints " + Numbers.brief(estimate.breakpoints().low()) + " and "
                    + Numbers.brief(estimate.breakpoints().high()) + ". Verdict: "
                    + estimate.verdict().id() + ". " + String.join(" ", estimate.reasons());
        }

        @Override
        public void applyTo(CaseModel model) {
            model.apply(estimate, settings);
        }
    }

    private record Saved(Preset placed, Optional<String> warning) implements Outcome {
        @Override
        public Preset preset(RenderMode current) {
            return placed;
        }

        @Override
        public Verdict verdict() {
            return warning.isEmpty() ? Verdict.GOOD : Verdict.DOUBTFUL;
        }

        @Override
        public String remarks() {
            return warning.orElse(placed.landmarks().isPresent() ? "Adapted to this scan." : "With fixed intensities.");
        }

        @Override
        public void applyTo(CaseModel model) {
            model.preset().set(placed);
        }
    }

    static Offer of(TransferMethod method, MethodVariant variant) {
        return new Offer(
                variant.label(),
                method.description(),
                false,
                (volume, progress) ->
                        new Estimated(method.estimate(volume, variant.settings(), progress), variant.settings()));
    }

    static Offer of(Path file, PresetPlacer placer) {
        return new Offer(
                file.getFileName().toString().replaceFirst("(?i)(\\.vp)?(\\.json)?$", ""),
                "Saved in " + file,
                true,
                (volume, progress) -> {
                    PresetPlacer.Placed placed = placer.place(PresetFiles.read(file), volume, progress);
                    return new Saved(placed.preset(), placed.warning());
                });
    }
}
