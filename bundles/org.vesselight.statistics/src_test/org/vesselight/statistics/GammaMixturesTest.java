package org.vesselight.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.vesselight.volume.CodeCounts;
import org.vesselight.volume.Progress;
import org.vesselight.volume.ValueScale;

class GammaMixturesTest {
    /** Each class is a mean, a spread and a number of voxels. */
    private static GammaMixtures drawn(double[]... classes) {
        Well19937c random = new Well19937c(11);
        double[] values = Arrays.stream(classes)
                .flatMapToDouble(each -> Arrays.stream(
                        new GammaDistribution(random, Math.pow(each[0] / each[1], 2), each[1] * each[1] / each[0])
                                .sample((int) each[2])))
                .toArray();
        char[] codes = new char[values.length];
        for (int index = 0; index < codes.length; index++) {
            codes[index] = (char) Math.round(values[index]);
        }
        return GammaMixtures.of(CodeCounts.of(codes, ValueScale.IDENTITY)).orElseThrow();
    }

    @Test
    void recoversDrawnPairsWithinTwoPercent() {
        for (double[] truth : new double[][] {
            {30, 12, 140, 25, 0.1},
            {250, 160, 1500, 330, 0.02},
            {100, 40, 260, 50, 0.1},
            {900, 300, 9000, 1500, 0.005},
            {12, 6, 90, 20, 0.05}
        }) {
            GammaFit fit = drawn(
                            new double[] {truth[0], truth[1], 4e5 * (1 - truth[4])},
                            new double[] {truth[2], truth[3], 4e5 * truth[4]})
                    .pair(List.of(), Progress.NONE);

            assertEquals(truth[0], fit.classes().get(0).mean(), 0.02 * truth[0]);
            assertEquals(truth[1], fit.classes().get(0).sd(), 0.02 * truth[1]);
            assertEquals(truth[2], fit.brightest().mean(), 0.02 * truth[2]);
            assertEquals(truth[3], fit.brightest().sd(), 0.05 * truth[3]);
            assertEquals(truth[4], fit.brightest().share(), 0.05 * truth[4]);
            assertTrue(fit.misfit() < 0.01);
        }
    }

    @Test
    void takesAsManyClassesAsTheDataHas() {
        assertEquals(
                1,
                drawn(new double[] {80, 30, 1e5})
                        .supported(List.of(), Progress.NONE)
                        .classes()
                        .size());
        GammaFit fit = drawn(new double[] {30, 12, 1e5}, new double[] {200, 30, 1e5}, new double[] {600, 60, 4000})
                .supported(List.of(), Progress.NONE);

        assertArrayEquals(
                new double[] {30, 200, 600},
                fit.classes().stream().mapToDouble(GammaClass::mean).toArray(),
                4);
    }

    @Test
    void aClassHasTheDensityOfTheLibrarysGamma() {
        assertEquals(
                0.5 * new GammaDistribution(4, 10).density(25), new GammaClass(-100, -60, 20, 0.5).density(-75), 1e-12);
    }

    @Test
    void aMaskCannotBeFitted() {
        assertTrue(GammaMixtures.of(CodeCounts.of(new char[] {0, 1, 1, 0}, ValueScale.IDENTITY))
                .isEmpty());
    }
}
