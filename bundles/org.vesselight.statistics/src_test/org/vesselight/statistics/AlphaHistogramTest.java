package org.vesselight.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.vesselight.phantom.SpiralPhantom;
import org.vesselight.volume.Bins;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Histogram;
import org.vesselight.volume.Progress;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

class AlphaHistogramTest {
    private static Volume volume(int nx, int ny, int nz, IntUnaryOperator code) {
        char[] codes = new char[nx * ny * nz];
        for (int index = 0; index < codes.length; index++) {
            codes[index] = (char) code.applyAsInt(index);
        }
        return Volume.ofCodes(Grid.axial(nx, ny, nz, new Vec3(1, 1, 1)), codes, ValueScale.IDENTITY);
    }

    private static AlphaHistogram of(Volume volume, BlockShape block) {
        return AlphaHistogram.of(volume, Bins.covering(volume.codeCounts(), 4096), block, Progress.NONE);
    }

    @Test
    void followsTheEquationsOnAWorkedExample() {
        int[] values = {0, 0, 0, 1, 1, 1, 2, 2, 1, 2, 2, 0};
        AlphaHistogram histogram = of(volume(12, 1, 1, index -> values[index]), new BlockShape(4, 1, 1));
        double area = Math.sqrt(10) + Math.sqrt(6) + Math.sqrt(8);

        assertArrayEquals(new double[] {4, 4, 4}, histogram.at(1).counts(), 0);
        assertArrayEquals(
                new double[] {12 * Math.sqrt(10) / area, 12 * Math.sqrt(6) / area, 12 * Math.sqrt(8) / area},
                histogram.at(2).counts(),
                1e-12);
        assertArrayEquals(
                new double[] {36 / 7.0, 24 / 7.0, 24 / 7.0},
                histogram.at(Double.POSITIVE_INFINITY).counts(),
                1e-12);
        assertArrayEquals(
                histogram.at(Double.POSITIVE_INFINITY).counts(),
                histogram.at(1e6).counts(),
                1e-4);
    }

    @Property(tries = 20, seed = "7")
    void equalsTheDirectSumForAnyBlockShape(
            @ForAll @IntRange(min = 1, max = 20) int nx,
            @ForAll @IntRange(min = 1, max = 20) int ny,
            @ForAll @IntRange(min = 1, max = 20) int nz) {
        Random random = new Random(nx);
        Volume volume = volume(17, 13, 11, index -> random.nextInt(6));
        Map<List<Integer>, Integer> local = new HashMap<>();
        for (int index = 0; index < volume.codes().length; index++) {
            local.merge(
                    List.of((int) volume.codes()[index], index % 17 / nx, index / 17 % 13 / ny, index / 17 / 13 / nz),
                    1,
                    Integer::sum);
        }
        double[] cubes = new double[6];
        local.forEach((key, count) -> cubes[key.get(0)] += Math.pow(count, 3));
        double area = Arrays.stream(cubes).map(Math::cbrt).sum();

        assertArrayEquals(
                Arrays.stream(cubes)
                        .map(sum -> Math.cbrt(sum) / area * 17 * 13 * 11)
                        .toArray(),
                of(volume, new BlockShape(nx, ny, nz)).at(3).counts(),
                1e-9);
    }

    @Test
    void alphaOneIsThePlainHistogramAcrossThreadsAndWithOutliersLeftOut() {
        Volume volume = volume(131, 127, 70, index -> index == 5 ? 60_000 : index % 97);
        Bins bins = Bins.robust(volume.codeCounts(), 64);

        assertArrayEquals(
                Histogram.of(volume.codeCounts(), bins).counts(),
                AlphaHistogram.of(volume, bins, BlockShape.STANDARD, Progress.NONE)
                        .at(1)
                        .counts(),
                0);
    }

    @Test
    void revealsTheSpiralThatThePlainHistogramHides() {
        AlphaHistogram histogram = of(SpiralPhantom.of(6).generate(1).volume(), BlockShape.STANDARD);
        Predicate<Peak> vessel =
                peak -> Math.abs(peak.apex() - SpiralPhantom.VESSEL_MEAN) <= 10 && peak.confidence() > 0.1;

        assertFalse(Peaks.of(histogram.at(1)).strongest(2).stream().anyMatch(vessel));
        assertTrue(Peaks.of(histogram.at(10)).strongest(2).stream().anyMatch(vessel));
    }

    @Test
    void stopsWhenCancelled() {
        Volume volume = volume(8, 8, 8, index -> index);
        Progress cancelled = new Progress() {
            @Override
            public void report(double fraction, String activity) {
                // Only cancellation matters here.
            }

            @Override
            public boolean isCancelled() {
                return true;
            }
        };

        assertThrows(
                CancellationException.class,
                () -> AlphaHistogram.of(
                        volume, Bins.covering(volume.codeCounts(), 16), BlockShape.STANDARD, cancelled));
    }
}
