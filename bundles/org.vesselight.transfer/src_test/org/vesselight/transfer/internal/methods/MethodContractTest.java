package org.vesselight.transfer.internal.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vesselight.phantom.NoisePhantom;
import org.vesselight.phantom.TubePhantom;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.MethodVariant;
import org.vesselight.transfer.Parameter;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.transfer.Verdict;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** What every built-in method promises, whatever the data. */
class MethodContractTest {
    private static final Volume TUBE =
            TubePhantom.oblique(10).withLength(60).generate().volume();

    static List<TransferMethod> methods() {
        return List.of(
                new AutoMethod(),
                new MlVrtMethod(),
                new PercentileMethod(),
                new AlphaHistogramMethod(),
                new PartialRangeMethod(),
                new GradientMethod(),
                new LinearMethod());
    }

    private static void assertUsable(Estimate estimate, Volume volume) {
        assertFalse(estimate.reasons().isEmpty());
        assertTrue(
                Double.isFinite(estimate.background().mean()
                        + estimate.background().sd()
                        + estimate.vessel().mean()
                        + estimate.vessel().sd()),
                estimate::toString);
        assertEquals(0, estimate.preset().function().opacityAt(volume.min()), 0.05, estimate::toString);
        assertTrue(
                volume.min() == volume.max() || estimate.preset().function().opacityAt(volume.max()) > 0.1,
                estimate::toString);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void degenerateVolumesGetAVerdictAndAUsablePreset(TransferMethod method) {
        Random random = new Random(1);
        List<Volume> volumes = List.of(
                Scans.of(1, 1, 1, index -> 7),
                Scans.of(2, 1, 1, index -> index),
                Scans.of(1, 1, 300, index -> random.nextGaussian()),
                Scans.of(9, 9, 9, index -> Double.NaN),
                Scans.of(9, 9, 9, index -> -3e30),
                Scans.of(30, 30, 30, index -> index == 4000 ? 1 : 0),
                Scans.of(30, 30, 30, index -> index == 4000 ? 0 : 1),
                Scans.of(30, 30, 30, index -> index == 4000 ? 1e30 : random.nextDouble()),
                Scans.of(20, 20, 20, index -> index % 3),
                Scans.of(20, 20, 20, index -> index),
                Scans.of(20, 20, 20, index -> 1e-20 * random.nextDouble()),
                TUBE.slices(new SliceRange(30, 30)),
                TubePhantom.curved(8).generate().truth().vesselMask().toVolume());
        for (Volume volume : volumes) {
            for (MethodVariant variant : method.variants()) {
                assertUsable(method.estimate(volume, variant.settings(), Progress.NONE), volume);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aConstantVolumeFails(TransferMethod method) {
        Estimate estimate = Scans.estimate(method, Scans.of(16, 16, 16, index -> 42));

        assertEquals(Verdict.FAILED, estimate.verdict());
        assertTrue(Scans.says(estimate, "42"));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void noiseIsNeverGood(TransferMethod method) {
        Volume noise = NoisePhantom.generate(Grid.axial(64, 64, 64, new Vec3(1, 1, 1)), 5)
                .volume();
        Estimate estimate = Scans.estimate(method, noise);

        assertNotEquals(Verdict.GOOD, estimate.verdict());
        assertUsable(estimate, noise);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void worksInTheDatasOwnRange(TransferMethod method) {
        Estimate plain = Scans.estimate(method, TUBE);
        for (double[] map : new double[][] {{1 / 1200.0, 0}, {20, 0}, {1, -5000}, {0.37, -80}}) {
            Estimate moved = Scans.estimate(method, Scans.mapped(TUBE, value -> value * map[0] + map[1]));

            assertEquals(plain.verdict(), moved.verdict(), moved::toString);
            assertEquals(plain.breakpoints().low(), (moved.breakpoints().low() - map[1]) / map[0], 30);
            assertEquals(plain.breakpoints().high(), (moved.breakpoints().high() - map[1]) / map[0], 30);
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void survivesVoxelsThatAreNotNumbers(TransferMethod method) {
        Volume holed = Scans.of(TUBE.grid(), index -> index % 997 == 0 ? Double.NaN : TUBE.value(index) / 1000);

        assertEquals(
                Scans.estimate(method, TUBE).vessel().mean() / 1000,
                Scans.estimate(method, holed).vessel().mean(),
                0.03);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everyParameterWorksAtItsLimits(TransferMethod method) {
        for (Parameter parameter : method.parameters()) {
            List<String> texts = parameter instanceof Parameter.Numeric numeric
                    ? List.of(Parameter.Numeric.format(numeric.min()), Parameter.Numeric.format(numeric.max()))
                    : ((Parameter.Choice) parameter)
                            .options().stream().map(Parameter.Option::id).toList();
            for (String text : texts) {
                assertEquals(
                        method.id(),
                        method.estimate(TUBE, Settings.DEFAULTS.with(parameter.id(), text), Progress.NONE)
                                .method());
            }
        }
    }
}
