package org.vesselight.transfer.internal.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vesselight.phantom.RenalPhantom;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.transfer.Verdict;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

class MlVrtMethodTest {
    private final MlVrtMethod method = new MlVrtMethod();

    private static Volume drawn(double vesselShare) {
        Random random = new Random(2);
        return Scans.of(
                64,
                64,
                48,
                index -> random.nextDouble() < vesselShare ? Scans.gamma(random, 25, 40) : Scans.gamma(random, 4, 50));
    }

    @Test
    void matchesSciPyOnTheRealAorta() {
        Estimate estimate = Scans.estimate(method, Scans.real(Scans.AORTA));

        assertEquals(Verdict.GOOD, estimate.verdict());
        assertEquals(255.5, estimate.background().mean(), 0.03 * 255.5);
        assertEquals(1519, estimate.vessel().mean(), 0.03 * 1519);
        assertEquals(0.978, estimate.classes().get(0).share(), 0.002);
    }

    @Test
    void appliesTheRulesOfTableOne() {
        Volume volume = drawn(0.07);
        double[][] expected = {
            {volume.min(), volume.max()},
            {300, 1000},
            {250, 1000},
            {200, 1000},
            {300, 900},
            {300, 800},
            {200, 900},
            {200, 800}
        };

        assertEquals(8, method.variants().size());
        for (int rule = 0; rule < 8; rule++) {
            Breakpoints found = method.estimate(
                            volume, method.variants().get(rule).settings(), Progress.NONE)
                    .breakpoints();
            assertEquals(expected[rule][0], found.low(), 0.02 * expected[rule][0]);
            assertEquals(expected[rule][1], found.high(), 0.02 * expected[rule][1]);
        }
    }

    @Test
    void reportsTheThesissRampAndBothModels() {
        Volume volume = drawn(0.07);
        Estimate estimate = Scans.estimate(method, volume);

        assertEquals(Verdict.GOOD, estimate.verdict());
        assertEquals(
                new Breakpoints(estimate.background().mean(), estimate.vessel().mean()), estimate.breakpoints());
        assertEquals(
                TransferFunction.thesisRamp(estimate.breakpoints()),
                estimate.preset().function());
        assertEquals(0.9, estimate.startClasses().get(0).share());
        double vesselVoxels = IntStream.range(0, 3000)
                .mapToDouble(estimate.classes().get(1).voxelsPerUnit()::applyAsDouble)
                .sum();
        assertEquals(0.07, vesselVoxels / volume.grid().voxelCount(), 0.003);
    }

    @Test
    void aSingleGammaFails() {
        assertEquals(Verdict.FAILED, Scans.estimate(method, drawn(0)).verdict());
    }

    @Test
    void isNotConfidentOnFullFieldScans() {
        assertNotEquals(
                Verdict.GOOD,
                Scans.estimate(
                                method,
                                RenalPhantom.standard().small().generate().volume())
                        .verdict());
        assertNotEquals(
                Verdict.GOOD, Scans.estimate(method, Scans.real(Scans.RABBIT)).verdict());
    }
}
