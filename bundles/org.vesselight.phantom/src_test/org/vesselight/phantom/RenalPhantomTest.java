package org.vesselight.phantom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.vesselight.volume.Mask;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

class RenalPhantomTest {
    private static final Phantom STANDARD = RenalPhantom.standard().generate();
    private static final Volume VOLUME = STANDARD.volume();
    private static final Truth TRUTH = STANDARD.truth();
    private static final RenalPhantom TINY = RenalPhantom.standard().withSize(128, 128, 32);

    @Test
    void hasTheProportionsOfARealScan() {
        assertEquals(0.003, TRUTH.vesselShare(), 0.0006);
        assertEquals(0.03, VOLUME.codeCounts().count(0) / (double) VOLUME.grid().voxelCount(), 0.002);
        assertEquals(2.5, VOLUME.max() / TRUTH.lumenValue(), 0.01);
        assertEquals(0.7, median(VOLUME, TRUTH.mask(Truth.LEFT_KIDNEY)) / TRUTH.lumenValue(), 0.03);
        assertEquals(median(VOLUME, TRUTH.vesselMask()), TRUTH.lumenValue(), 1);
        assertEquals(2 / 3.0, aortaNear(222) / aortaNear(0), 0.05);
    }

    @Test
    void theStenosisAndTheLeftKidneyAreOnThePatientsLeft() {
        Stenosis stenosis = TRUTH.stenoses().get(0);
        assertEquals(
                List.of("left renal"),
                TRUTH.stenoses().stream().map(Stenosis::vessel).toList());
        assertEquals(60, stenosis.percent(), 1e-9);
        assertTrue(stenosis.lps().x()
                > TRUTH.vessel("aorta").nearest(stenosis.lps()).lps().x() + 15);
        assertTrue(TRUTH.mask(Truth.LEFT_KIDNEY)
                .indices()
                .allMatch(index -> VOLUME.grid().toPatient(index % 512, 0, 0).x() > 0));

        assertTrue(VOLUME.valueAt(stenosis.lps()) > 0.6 * TRUTH.lumenValue());
        assertTrue(VOLUME.valueAt(stenosis.lps().plus(new Vec3(0, 0, 2.3))) < 0.45 * TRUTH.lumenValue());
    }

    @Test
    void everyWideCentrelineIsInTheVesselMask() {
        for (Vessel vessel : TRUTH.vessels()) {
            for (Vessel.Point point : vessel.points()) {
                Vec3 at = VOLUME.grid().toIndex(point.lps());
                if (point.radiusMm() > 1.5 && Math.abs(point.lps().z()) < 220) {
                    int index = VOLUME.grid()
                            .index((int) Math.round(at.x()), (int) Math.round(at.y()), (int) Math.round(at.z()));
                    assertTrue(TRUTH.vesselMask().contains(index), vessel.name() + " at " + point);
                }
            }
        }
    }

    @Test
    void theSeedAloneDecidesTheVoxels() {
        String hash = TINY.withSeed(7).generate().volume().contentHash();
        assertEquals(hash, TINY.withSeed(7).generate().volume().contentHash());
        assertNotEquals(hash, TINY.withSeed(8).generate().volume().contentHash());
    }

    @Test
    void theVesselShareIsMet() {
        for (double share : new double[] {0.002, 0.02, 0.1}) {
            Truth truth = TINY.small().withVesselShare(share).generate().truth();
            assertEquals(1, truth.vesselShare() / share, 0.1);
        }
    }

    @Test
    void gainScalesAndSubtractionRemovesTheTissue() {
        Truth plain = TINY.generate().truth();
        assertEquals(20, TINY.withGain(20).generate().truth().lumenValue() / plain.lumenValue(), 0.1);
        assertTrue(TINY.withSubtraction(true).generate().truth().backgroundValue() < plain.backgroundValue() / 5);
    }

    @Test
    void variedPhantomsCoverTheRanges() {
        List<Truth> truths = LongStream.range(0, 24)
                .mapToObj(seed -> RenalPhantom.varied(seed)
                        .withSize(96, 96, 32)
                        .generate()
                        .truth())
                .toList();
        DoubleSummaryStatistics lumen =
                truths.stream().mapToDouble(Truth::lumenValue).summaryStatistics();
        DoubleSummaryStatistics share =
                truths.stream().mapToDouble(Truth::vesselShare).summaryStatistics();
        assertTrue(lumen.getMax() > 10 * lumen.getMin(), lumen.toString());
        assertTrue(share.getMin() < 0.004 && share.getMax() > 0.05, share.toString());
    }

    @Test
    void impossibleOptionsAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> TINY.withNoise(Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> TINY.withSize(0, 64, 64));
    }

    private static double aortaNear(double z) {
        Vec3 centre = TRUTH.vessel("aorta").nearest(new Vec3(10, 0, z)).lps();
        return IntStream.rangeClosed(-3, 3)
                .mapToDouble(mm -> VOLUME.valueAt(centre.plus(Vec3.LEFT.times(mm))))
                .average()
                .orElseThrow();
    }

    private static double median(Volume volume, Mask mask) {
        return mask.indices()
                .mapToDouble(volume::value)
                .sorted()
                .skip(mask.count() / 2)
                .findFirst()
                .orElseThrow();
    }
}
