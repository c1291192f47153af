package org.vesselight.phantom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

class SimplePhantomsTest {
    private static final Vec3 COARSE_MM = new Vec3(0.8, 0.8, 2);

    @Test
    void partialVolumeKeepsTheCrossSectionOfAnyTube() {
        for (double diameter : new double[] {1, 4, 20}) {
            double area = Math.PI * diameter * diameter / 4;
            assertEquals(1, areaMm2(TubePhantom.straight(diameter).withSpacing(COARSE_MM), 0) / area, 0.03);
            double slant = Math.sqrt(1 + 0.5 * 0.5 + 0.29 * 0.29);
            assertEquals(1, areaMm2(TubePhantom.oblique(diameter).withSpacing(COARSE_MM), 0) / (area * slant), 0.03);
        }
    }

    @Test
    void aCurvedTubeHasNoGapsBetweenItsSegments() {
        Phantom phantom = TubePhantom.curved(20).withNoise(0).generate();
        for (Vessel.Point point : phantom.truth().vessel("tube").points()) {
            for (int mm = -7; mm <= 7 && Math.abs(point.lps().z()) < 49; mm++) {
                assertEquals(1000, phantom.volume().valueAt(point.lps().plus(Vec3.LEFT.times(mm))), 1e-6);
            }
        }
    }

    @Test
    void aRoundStenosisNarrowsBothWaysAndAFlattenedOneOnlyOne() {
        TubePhantom tube =
                TubePhantom.straight(10).withSpacing(new Vec3(0.5, 0.5, 0.5)).withLength(30);
        double healthy = areaMm2(tube, 0);
        assertEquals(0.25, areaMm2(tube.withStenosis(50), 0) / healthy, 0.01);
        assertEquals(0.5, areaMm2(tube.withFlattenedStenosis(50), 0) / healthy, 0.01);
        assertEquals(1, areaMm2(tube.withStenosis(50), 12) / healthy, 0.01);

        Phantom flat = tube.withNoise(0).withFlattenedStenosis(50).generate();
        assertEquals(1000, flat.volume().valueAt(new Vec3(4, 0, 0)), 1);
        assertEquals(150, flat.volume().valueAt(new Vec3(0, 4, 0)), 1);
        assertEquals(
                List.of(new Stenosis("tube", Vec3.ZERO, 5, 10)), flat.truth().stenoses());
    }

    @Test
    void noiseAloneIsRayleigh() {
        Phantom noise = NoisePhantom.generate(5);
        for (double percent : new double[] {10, 50, 99.9}) {
            double expected = NoisePhantom.NOISE_SD * Math.sqrt(-2 * Math.log(1 - percent / 100));
            assertEquals(expected, noise.volume().codeCounts().percentile(percent), 1.5);
        }
        assertTrue(noise.truth().vesselMask().isEmpty());
    }

    @Test
    void theAsymmetricPhantomIsOnePatientHoweverItIsStored() {
        Set<Grid> grids = new HashSet<>();
        for (AsymmetricPhantom.Slicing slicing : AsymmetricPhantom.Slicing.values()) {
            for (boolean reversed : new boolean[] {false, true}) {
                Volume volume = AsymmetricPhantom.generate(slicing, reversed).volume();
                grids.add(volume.grid());
                for (AsymmetricPhantom.Ball ball :
                        List.of(AsymmetricPhantom.LEFT, AsymmetricPhantom.SUPERIOR, AsymmetricPhantom.ANTERIOR)) {
                    assertEquals(ball.value(), volume.valueAt(ball.centre()), 1e-6);
                    assertEquals(0, volume.valueAt(ball.centre().times(-1)));
                }
            }
        }
        assertEquals(6, grids.size());
    }

    /** The lumen's area in the slice nearest to z, from the noiseless grey values. */
    private static double areaMm2(TubePhantom tube, double z) {
        Volume volume = tube.withNoise(0).withValues(1000, 0).generate().volume();
        Grid grid = volume.grid();
        int start = grid.index(
                0, 0, (int) Math.round(grid.toIndex(new Vec3(0, 0, z)).z()));
        double sum = IntStream.range(start, start + grid.nx() * grid.ny())
                .mapToDouble(volume::value)
                .sum();
        return sum / 1000 * grid.spacingMm().x() * grid.spacingMm().y();
    }
}
