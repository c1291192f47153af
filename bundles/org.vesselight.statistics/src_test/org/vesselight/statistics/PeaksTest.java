package org.vesselight.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vesselight.volume.Bins;
import org.vesselight.volume.Histogram;
import org.vesselight.volume.ValueScale;

class PeaksTest {
    private static Peaks of(double... counts) {
        return Peaks.of(new Histogram(new Bins(0, 1, 1, counts.length, ValueScale.IDENTITY), counts));
    }

    private static double bell(int x, double mean, double sd) {
        return Math.exp(-0.5 * Math.pow((x - mean) / sd, 2));
    }

    @Test
    void measuresAreaAndConfidenceFromTheHigherValley() {
        Peak peak =
                of(20, 15, 10, 6, 8, 10, 7, 4, 2, 1.9, 1.8, 1.7).strongest(2).get(1);

        assertEquals(List.of(3.0, 5.0), List.of(peak.low(), peak.apex()));
        assertEquals(0.4, peak.confidence(), 1e-12);
        // The base line falls from 6 at bin 3 to touch 2 at bin 8.
        assertEquals(8 - 5.2 + 10 - 4.4 + 7 - 3.6 + 4 - 2.8, peak.area(), 1e-12);
        assertEquals(0.25, peak.precisionError(2, 6, 6), 1e-12);
    }

    @Test
    void keepsTheRealPeaksOfANoisyCurve() {
        Random random = new Random(3);
        double[] counts = IntStream.range(0, 400)
                .mapToDouble(x -> (1000 * bell(x, 60, 20) + 200 * bell(x, 180, 15) + 60 * bell(x, 300, 20) + 5)
                        * (1 + 0.1 * random.nextGaussian()))
                .toArray();
        Peaks peaks = of(counts);

        assertTrue(peaks.strongest(100).size() <= 20);
        assertArrayEquals(
                new double[] {60, 180, 300},
                peaks.strongest(3).stream().mapToDouble(Peak::apex).toArray(),
                8);
        assertEquals(300, peaks.likeliestBetween(250, 350).orElseThrow().apex(), 8);
        assertEquals(180, peaks.likeliestBetween(200, 220).orElseThrow().apex(), 8);
    }

    @Test
    void aPeakTakesOverItsRemovedTwin() {
        Peak peak = of(0, 4, 8, 10, 9, 8, 8.5, 9, 6, 3, 0).strongest(1).get(0);

        assertEquals(List.of(0.0, 3.0, 10.0), List.of(peak.low(), peak.apex(), peak.high()));
    }

    @Test
    void copesWithFlatAndEmptyHistograms() {
        assertEquals(List.of(), of(0, 0, 0).strongest(4));
        assertEquals(0, of(9).strongest(4).get(0).apex());
        assertEquals(2, of(5, 5, 5, 5, 5).strongest(4).get(0).apex());
        assertEquals(2, of(90, 0, 0, 0, 10).strongest(4).size());
    }

    @Test
    void otsuCutsTheMiddleOfAGap() {
        assertEquals(3.5, Otsu.threshold(new double[] {5, 9, 0, 0, 0, 0, 3, 1}));
        assertEquals(
                50,
                Otsu.threshold(IntStream.range(0, 101)
                        .mapToDouble(x -> bell(x, 30, 8) + bell(x, 70, 8))
                        .toArray()),
                0.5);
    }
}
