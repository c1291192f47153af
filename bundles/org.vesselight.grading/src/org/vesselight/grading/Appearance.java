package org.vesselight.grading;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.ColourPoint;
import org.vesselight.transfer.Lighting;
import org.vesselight.transfer.OpacityPoint;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.RenderMode;
import org.vesselight.transfer.Rgb;
import org.vesselight.transfer.TransferFunction;

/** Colour, shading and mode, by which readers can tell methods apart without being told. */
public final class Appearance {
    /** What to tell the designer when {@link #givesMethodsAway}. */
    public static final String WARNING =
            "The methods differ in colour, shading or mode, so readers can tell them apart.";

    private record Look(RenderMode mode, Optional<Lighting> lighting, List<Rgb> hues) {
        static Look of(Preset preset) {
            return new Look(
                    preset.mode(),
                    Optional.of(preset.lighting()).filter(Lighting::shaded),
                    Appearance.hues(preset.function()));
        }
    }

    private Appearance() {}

    /** Whether the pictures of any case differ in more than which voxels they show, and how brightly. */
    public static boolean givesMethodsAway(List<PreparedCase> cases) {
        return cases.stream()
                .anyMatch(each -> each.stimuli().stream()
                                .map(stimulus -> Look.of(stimulus.preset()))
                                .distinct()
                                .count()
                        > 1);
    }

    /** The case with every picture grey and unshaded, as in the thesis. Opacity and mode stay. */
    public static PreparedCase levelled(PreparedCase each) {
        return new PreparedCase(
                each.images(),
                each.stimuli().stream()
                        .map(stimulus -> new Stimulus(
                                stimulus.method(), levelled(stimulus.preset()), stimulus.verdict(), stimulus.reasons()))
                        .toList());
    }

    private static Preset levelled(Preset preset) {
        TransferFunction function = preset.function();
        return preset.withLighting(Lighting.NONE)
                .withFunction(hues(function).isEmpty() ? function : function.withColours(greyRamp(function.opacity())));
    }

    /** The thesis's grey, from where the opacity starts to where it peaks. */
    private static List<ColourPoint> greyRamp(List<OpacityPoint> opacity) {
        double peak = Collections.max(opacity, Comparator.comparingDouble(OpacityPoint::opacity))
                .value();
        double start = opacity.stream()
                .filter(point -> point.opacity() == 0 && point.value() < peak)
                .mapToDouble(OpacityPoint::value)
                .max()
                .orElse(opacity.get(0).value());
        return start < peak
                ? TransferFunction.thesisRamp(new Breakpoints(start, peak)).colours()
                : List.of(new ColourPoint(peak, Rgb.WHITE));
    }

    private static List<Rgb> hues(TransferFunction function) {
        return function.colours().stream()
                .map(ColourPoint::colour)
                .filter(colour -> !colour.equals(Rgb.grey(colour.red())))
                .toList();
    }
}
