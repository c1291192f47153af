package org.vesselight.volume;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class VolumeTest {
    private static final Grid SHEARED =
            new Grid(4, 3, 5, new Vec3(10, -20, 30), new Vec3(0, 2, 0), new Vec3(1, 0, 0), new Vec3(0.5, 0, 3));

    private static Volume line(float... values) {
        return Volume.ofValues(Grid.axial(values.length, 1, 1, new Vec3(1, 1, 1)), values);
    }

    private static double ramp(Vec3 lps) {
        return 2 * lps.x() - lps.y() + 0.5 * lps.z();
    }

    private static Volume rampVolume() {
        float[] values = new float[SHEARED.voxelCount()];
        for (int at = 0; at < values.length; at++) {
            values[at] = (float) ramp(SHEARED.toPatient(at % 4, at / 4 % 3, at / 12));
        }
        return Volume.ofValues(SHEARED, values);
    }

    @Property(tries = 100, seed = "1")
    void interpolationReproducesALinearField(
            @ForAll @DoubleRange(max = 3) double i,
            @ForAll @DoubleRange(max = 2) double j,
            @ForAll @DoubleRange(max = 4) double k) {
        Vec3 lps = SHEARED.toPatient(i, j, k);
        assertEquals(ramp(lps), rampVolume().valueAt(lps), 1e-4);
    }

    @Test
    void thereIsNoValueOutside() {
        assertTrue(Double.isNaN(rampVolume().valueAt(SHEARED.toPatient(-0.6, 0, 0))));
    }

    @Test
    void aSliceRangeStaysInItsPlace() {
        Volume part = rampVolume().slices(new SliceRange(3, 4));
        assertEquals(new Vec3(11, -20, 36), part.grid().origin());
        assertEquals(ramp(part.grid().toPatient(1, 2, 1)), part.value(1, 2, 1), 1e-4);
        assertThrows(BadInputException.class, () -> rampVolume().slices(new SliceRange(3, 6)));
    }

    @Test
    void wholeNumbersNeedOnlyTheirCodes() {
        Volume volume = line(-1024, 0, 3071, Float.NaN);
        assertTrue(volume.codesAreExact());
        assertEquals(3071, volume.value(2));
        assertEquals(-1024, volume.value(3));
    }

    @Test
    void aStrayHugeValueLeavesTheRestTheirCodes() {
        float[] values = new float[50_000];
        for (int at = 0; at < values.length; at++) {
            values[at] = at / 50_000f;
        }
        values[7] = 1e30f;
        Volume volume = line(values);
        assertEquals(0.5, volume.codeCounts().percentile(50), 1e-3);
        assertEquals(1e30f, volume.value(7));
    }

    @Test
    void binsOfScaledIntegersHaveNoComb() {
        float[] values = new float[1000];
        for (int at = 0; at < values.length; at++) {
            values[at] = 7 * at;
        }
        Histogram histogram = Histogram.robust(line(values), 256);
        assertEquals(250, histogram.size());
        assertTrue(Arrays.stream(histogram.counts()).allMatch(count -> count == 4));
        assertEquals((0 + 7 + 14 + 21) / 4.0, histogram.value(0));
    }

    /** Stored cases and studies hold this hash. The figure is from Python's hashlib and struct. */
    @Test
    void theContentHashIsFixedAndIgnoresTheCodes() {
        Volume scaled = Volume.ofCodes(line(0, 0).grid(), new char[] {2, 4}, new ValueScale(0.5, 0));
        assertEquals("545a0dc7342ac5cb1085e8514a96e5e8e55155e8d33ff7571d6d4183784802d0", scaled.contentHash());
        assertEquals(scaled.contentHash(), line(1, 2).contentHash());
    }

    @Test
    void subtractionFollowsPatientPositions() {
        Volume reversed = Volume.ofValues(
                new Grid(3, 1, 1, new Vec3(1, 0, 0), new Vec3(-1, 0, 0), Vec3.POSTERIOR, Vec3.SUPERIOR),
                new float[] {50, 2, 1});
        Volume difference =
                Subtraction.of(line(10, 20, 30), reversed, Progress.NONE).difference();
        assertEquals(List.of(9.0, 18.0, 0.0), List.of(difference.value(0), difference.value(1), difference.value(2)));
        assertThrows(BadInputException.class, () -> Subtraction.of(line(1, 2), rampVolume(), Progress.NONE));
    }
}
