package org.vesselight.transfer.internal.methods;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.vesselight.phantom.Phantom;
import org.vesselight.phantom.RenalPhantom;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Rgb;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.transfer.Verdict;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

class PublishedMethodsTest {
    @Test
    void percentilesPlaceTheRamp() {
        Volume ramp = Scans.of(10, 10, 10, index -> index + 1);

        assertEquals(
                new Breakpoints(950, 990),
                Scans.estimate(new PercentileMethod(), ramp).breakpoints());
        assertEquals(
                new Breakpoints(500, 990),
                new PercentileMethod()
                        .estimate(ramp, Settings.DEFAULTS.with("low", "50"), Progress.NONE)
                        .breakpoints());
    }

    @Test
    void percentilesAreDoubtedWhereVesselsAreRare() {
        Estimate estimate = Scans.estimate(
                new PercentileMethod(),
                RenalPhantom.standard().small().generate().volume());

        assertEquals(Verdict.DOUBTFUL, estimate.verdict());
        assertTrue(Scans.says(estimate, "missed the lumen"));
    }

    @Test
    void linearIsTheDiagonal() {
        TransferFunction function = Scans.estimate(new LinearMethod(), Scans.of(101, 1, 1, index -> index - 50))
                .preset()
                .function();

        assertEquals(0.75, function.opacityAt(25), 1e-12);
        assertEquals(Rgb.grey(0.75), function.colourAt(25));
    }

    @Test
    void thePeakMethodsMoveTheirPresetOntoTheLumen() {
        Phantom phantom = RenalPhantom.standard()
                .small()
                .withVesselShare(0.04)
                .withKidneyBrightness(0.4)
                .generate();
        double lumen = phantom.truth().lumenValue();
        for (TransferMethod method : List.of(new AlphaHistogramMethod(), new PartialRangeMethod())) {
            Estimate estimate = Scans.estimate(method, phantom.volume());

            assertEquals(Verdict.GOOD, estimate.verdict());
            assertEquals(lumen, estimate.vessel().mean(), 0.05 * lumen);
            assertEquals(
                    estimate.vessel().mean(),
                    estimate.preset().landmarks().orElseThrow().lumen());
        }
    }

    @Test
    void gradientFollowsBothFormulas() {
        // Steps of 200 and 400 give central differences of 100 and 200; Otsu's threshold parts them from zero at 50.
        Volume steps = Scans.of(30, 4, 4, index -> index % 30 < 10 ? 0 : index % 30 < 20 ? 200 : 600);
        Settings settings = Settings.DEFAULTS
                .with("low", "25")
                .with("high", "75")
                .with("opacity", "0.4")
                .with("intervals", "2");
        TransferFunction rising = new GradientMethod()
                .estimate(steps, settings, Progress.NONE)
                .preset()
                .function();
        TransferFunction falling = new GradientMethod()
                .estimate(steps, settings.with("formula", "falling"), Progress.NONE)
                .preset()
                .function();

        assertArrayEquals(
                new double[] {0, 0.4, 0.4, 0},
                DoubleStream.of(149, 150, 449, 451).map(rising::opacityAt).toArray());
        assertArrayEquals(
                new double[] {0, 55 / 155.0, 1},
                DoubleStream.of(44, 100, 200).map(rising::gradientFactorAt).toArray(),
                0.002);
        assertArrayEquals(
                new double[] {0, 100 / 155.0, 0},
                DoubleStream.of(44, 100, 200).map(falling::gradientFactorAt).toArray(),
                0.002);
        assertEquals(rising.colourAt(160), rising.colourAt(290));
        assertNotEquals(rising.colourAt(290), rising.colourAt(310));
    }
}
