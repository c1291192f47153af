package org.vesselight.transfer.internal.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesselight.phantom.NoisePhantom;
import org.vesselight.phantom.Phantom;
import org.vesselight.phantom.RenalPhantom;
import org.vesselight.phantom.SpiralPhantom;
import org.vesselight.phantom.TubePhantom;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.transfer.Verdict;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Mask;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

class AutoMethodTest {
    private static Estimate estimate(Volume volume) {
        return Scans.estimate(new AutoMethod(), volume);
    }

    private static Estimate assertFindsLumen(Phantom phantom) {
        Estimate estimate = estimate(phantom.volume());
        assertEquals(
                phantom.truth().lumenValue(),
                estimate.vessel().mean(),
                0.1 * phantom.truth().lumenValue(),
                estimate.reasons()::toString);
        return estimate;
    }

    private static void assertBetween(double low, double high, double value) {
        assertTrue(value > low && value < high, value + " is not between " + low + " and " + high);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 6, 12, 19, 28, 5081})
    void findsTheLumenOfVariedPhantoms(long seed) {
        Phantom phantom = RenalPhantom.varied(seed).withSize(256, 256, 64).generate();
        Estimate estimate = assertFindsLumen(phantom);

        assertEquals(Verdict.GOOD, estimate.verdict());
        assertEquals(
                phantom.truth().backgroundValue(),
                estimate.background().mean(),
                0.05 * phantom.truth().lumenValue());
        assertEquals(estimate.landmarks(), estimate.preset().landmarks());
    }

    @Test
    void isNotMisledByKidneysBrighterThanTheArteries() {
        assertFindsLumen(
                RenalPhantom.standard().small().withKidneyBrightness(1.2).generate());
    }

    /** An artery of 1000 beside another upright tube, which is as long as given and may enclose it. */
    private static Volume arteryBeside(double offsetMm, double radiusMm, int lengthMm, double value) {
        Random random = new Random(4);
        return Scans.of(96, 64, 200, index -> {
            double x = index % 96 - 40;
            double y = index / 96 % 64 - 32;
            boolean inOther = Math.hypot(x - offsetMm, y) < radiusMm && index / 96 / 64 < lengthMm;
            return Math.abs(25 * random.nextGaussian() + (Math.hypot(x, y) < 4 ? 1000 : inOther ? value : 0));
        });
    }

    @Test
    void isNotMisledByOtherTubes() {
        assertEquals(
                1000, estimate(arteryBeside(25, 2.5, 35, 2500)).vessel().mean(), 50, "a short, very bright marker");
        assertEquals(1000, estimate(arteryBeside(25, 8, 200, 500)).vessel().mean(), 50, "a wider, dimmer vein");
        assertEquals(1000, estimate(arteryBeside(10, 27, 200, 330)).vessel().mean(), 50, "an arm round it");
    }

    @Test
    void findsTheLumenInHeavyNoiseButSaysSo() {
        assertEquals(
                Verdict.DOUBTFUL,
                assertFindsLumen(TubePhantom.curved(10).withNoise(0.25).generate())
                        .verdict());
        assertFindsLumen(SpiralPhantom.of(6).generate(1));
    }

    @Test
    void findsTubesOfAnyWidthInThickSlices() {
        for (double diameterMm : new double[] {4, 8, 20, 30}) {
            assertEquals(
                    Verdict.GOOD,
                    assertFindsLumen(TubePhantom.oblique(diameterMm)
                                    .withSpacing(new Vec3(0.7, 0.7, 2.5))
                                    .generate())
                            .verdict());
        }
    }

    @Test
    void givesTheSamePresetWhateverTheGain() {
        RenalPhantom phantom = RenalPhantom.standard().small();
        TransferFunction dim = estimate(phantom.generate().volume()).preset().function();
        TransferFunction bright =
                estimate(phantom.withGain(20).generate().volume()).preset().function();
        for (int value = 0; value < 600; value += 10) {
            assertEquals(dim.opacityAt(value), bright.opacityAt(20 * value), 0.03);
            assertEquals(
                    dim.colourAt(value).green(), bright.colourAt(20 * value).green(), 0.03);
        }
    }

    @Test
    void aBodyWithKidneysButNoVesselsIsNotGood() {
        for (RenalPhantom options : List.of(
                RenalPhantom.standard().small(), RenalPhantom.standard().small().withSubtraction(true))) {
            Phantom phantom = options.generate();
            Mask vessels = phantom.truth().vesselMask();
            Grid grid = vessels.grid();
            BitSet erased = new BitSet();
            int[] steps = {-1, 0, 1};
            vessels.indices()
                    .forEach(index -> IntStream.range(0, 27)
                            .map(near -> index
                                    + steps[near % 3]
                                    + steps[near / 3 % 3] * grid.nx()
                                    + steps[near / 9] * grid.nx() * grid.ny())
                            .filter(near -> near >= 0)
                            .forEach(erased::set));
            Estimate estimate = estimate(Scans.of(
                    grid,
                    index -> erased.get(index)
                            ? phantom.truth().backgroundValue()
                            : phantom.volume().value(index)));

            assertNotEquals(Verdict.GOOD, estimate.verdict(), estimate.reasons()::toString);
        }
    }

    @Test
    void noiseFailsAtAnySpacing() {
        for (Vec3 spacingMm : List.of(new Vec3(1, 1, 1), new Vec3(0.4, 0.4, 4))) {
            assertEquals(
                    Verdict.FAILED,
                    estimate(NoisePhantom.generate(Grid.axial(128, 128, 40, spacingMm), 9)
                                    .volume())
                            .verdict());
        }
    }

    @Test
    void oneSliceIsDoubtfulButShowsTheVessel() {
        Estimate estimate =
                estimate(TubePhantom.straight(12).generate().volume().slices(new SliceRange(40, 40)));

        assertEquals(Verdict.DOUBTFUL, estimate.verdict());
        assertEquals(1000, estimate.vessel().mean(), 100);
    }

    @Test
    void liesWithinTheReferenceRangesOfRealScans() {
        Estimate aorta = estimate(Scans.real(Scans.AORTA));
        Estimate rabbit = estimate(Scans.real(Scans.RABBIT));

        assertEquals(List.of(Verdict.GOOD, Verdict.GOOD), List.of(aorta.verdict(), rabbit.verdict()));
        assertBetween(1342, 2098, aorta.vessel().mean());
        assertBetween(262, 544, rabbit.vessel().mean());
    }

    @Test
    void showsTheArteriesOfAThresholdedScan() {
        Volume head = Scans.real("angio/chris_tof_mra/chris_MRA.nii.gz");
        Estimate estimate = estimate(head);

        assertEquals(Verdict.GOOD, estimate.verdict());
        assertBetween(
                0.001, 0.005, new Levels(head).shareAbove(estimate.breakpoints().low()));
    }

    @Test
    void worksInHounsfieldUnitsAndWarnsOfBone() {
        Estimate estimate = estimate(Scans.real("angio/totalseg_aorta_cta/ct_cropped.nii.gz"));

        assertBetween(76, 513, estimate.vessel().mean());
        assertBetween(-100, 120, estimate.background().mean());
        assertTrue(Scans.says(estimate, "Bone competes"));
    }

    @Test
    void knowsACroppedCtWithoutAirOrModality() {
        Volume ct = Scans.real("abdomen/totalseg_ct_3mm/example_ct.nii.gz");
        Volume inside = Scans.of(
                Grid.axial(60, 40, 60, ct.grid().spacingMm()),
                index -> Math.max(-200, ct.value(30 + index % 60, 20 + index / 60 % 40, 20 + index / 2400)));

        assertTrue(Scans.says(estimate(inside), "Hounsfield"));
        assertFalse(Scans.says(
                estimate(Scans.mapped(TubePhantom.straight(8).generate().volume(), value -> value - 150)),
                "Hounsfield"));
    }

    @Test
    void aCtWithoutBoneIsGood() {
        Volume ct = Scans.mapped(
                TubePhantom.curved(12)
                        .withValues(1400, 1040)
                        .withNoise(0.01)
                        .generate()
                        .volume(),
                value -> value - 1000);
        Estimate estimate = estimate(ct.withModality("CT"));

        assertEquals(Verdict.GOOD, estimate.verdict());
        assertEquals(400, estimate.vessel().mean(), 20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"abdomen/ukat_kidney_ge_01/image.nii.gz", "abdomen/totalseg_ct_3mm/example_ct.nii.gz"})
    void realScansThatAreNoAngiogramsAreNotGood(String path) {
        assertNotEquals(Verdict.GOOD, estimate(Scans.real(path)).verdict());
    }
}
