package org.vesselight.grading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.ColourPoint;
import org.vesselight.transfer.Lighting;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.Rgb;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.transfer.Verdict;

class AppearanceTest {
    private static final Preset GREY = Preset.of("grey", TransferFunction.thesisRamp(new Breakpoints(100, 500)));
    private static final Preset RED = Preset.of(
                    "red",
                    TransferFunction.thesisRamp(new Breakpoints(200, 300))
                            .withColours(List.of(new ColourPoint(0, Rgb.of(0xff0000)))))
            .withLighting(Lighting.GLOSSY);

    private static PreparedCase of(Preset... presets) {
        return new PreparedCase(
                null,
                Stream.of(presets)
                        .map(preset -> new Stimulus(preset.name(), preset, Verdict.GOOD, List.of()))
                        .toList());
    }

    @Test
    void aRampAloneGivesNothingAwayButColourDoes() {
        assertFalse(Appearance.givesMethodsAway(
                List.of(of(GREY, GREY.withFunction(GREY.function().rescaled(2, 5))))));
        assertTrue(Appearance.givesMethodsAway(List.of(of(GREY, RED))));
    }

    @Test
    void levellingKeepsWhatEachMethodShows() {
        PreparedCase levelled = Appearance.levelled(of(GREY, RED));
        assertFalse(Appearance.givesMethodsAway(List.of(levelled)));
        assertEquals(GREY, levelled.stimuli().get(0).preset());
        assertEquals(
                TransferFunction.thesisRamp(new Breakpoints(200, 300)),
                levelled.stimuli().get(1).preset().function());
    }
}
