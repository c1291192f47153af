package org.vesselight.vessels;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.vesselight.vessels.internal.Components;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Mask;
import org.vesselight.volume.Progress;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** The fast filters and transforms against their definitions, on small random volumes. */
class FiltersTest {
    private static Grid grid(Random random) {
        return Grid.axial(1 + random.nextInt(11), 1 + random.nextInt(8), 1 + random.nextInt(6), new Vec3(0.8, 0.9, 2));
    }

    private static int[] place(Grid grid, int voxel) {
        return new int[] {voxel % grid.nx(), voxel / grid.nx() % grid.ny(), voxel / grid.nx() / grid.ny()};
    }

    private static double[] window(Volume volume, int voxel, boolean deep) {
        int[] at = place(volume.grid(), voxel);
        return IntStream.range(0, deep ? 27 : 9)
                .mapToObj(n -> new int[] {n % 3 - 1, n / 3 % 3 - 1, deep ? n / 9 - 1 : 0})
                .mapToDouble(step -> volume.interpolate(at[0] + step[0], at[1] + step[1], at[2] + step[2]))
                .sorted()
                .toArray();
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static double variance(double[] values) {
        return Arrays.stream(values).map(value -> value * value).average().orElseThrow() - Math.pow(mean(values), 2);
    }

    @Property(tries = 40, seed = "1")
    void filtersMatchTheirDefinitions(@ForAll long seed) {
        Random random = new Random(seed);
        Grid grid = grid(random);
        char[] codes = new char[grid.voxelCount()];
        IntStream.range(0, codes.length).forEach(n -> codes[n] = (char) random.nextInt(65536));
        Volume volume = Volume.ofCodes(grid, codes, ValueScale.IDENTITY);
        Map<NoiseFilter, Volume> filtered = new EnumMap<>(NoiseFilter.class);
        Stream.of(NoiseFilter.values()).forEach(filter -> filtered.put(filter, filter.apply(volume, Progress.NONE)));
        int area = grid.nx() * grid.ny();
        for (int voxel = 0; voxel < codes.length; voxel++) {
            double[] flat = window(volume, voxel, false);
            assertEquals(
                    window(volume, voxel, true)[13],
                    filtered.get(NoiseFilter.MEDIAN_3D).value(voxel));
            assertEquals(flat[4], filtered.get(NoiseFilter.MEDIAN_2D).value(voxel));
            assertEquals(mean(flat), filtered.get(NoiseFilter.MEAN_2D).value(voxel), 0.5);
            int first = voxel / area * area;
            double noise = mean(IntStream.range(first, first + area)
                    .mapToDouble(n -> variance(window(volume, n, false)))
                    .toArray());
            double gain = variance(flat) > noise ? (variance(flat) - noise) / variance(flat) : 0;
            assertEquals(
                    mean(flat) + gain * (codes[voxel] - mean(flat)),
                    filtered.get(NoiseFilter.WIENER_2D).value(voxel),
                    0.51);
        }
    }

    private static Mask mask(Grid grid, Random random, int percent) {
        BitSet bits = new BitSet();
        IntStream.range(0, grid.voxelCount()).forEach(n -> bits.set(n, random.nextInt(100) < percent));
        return new Mask(grid, bits);
    }

    private static void assertDistances(DistanceMetric metric, Mask mask, ToDoubleFunction<Vec3> ofSteps) {
        Grid grid = mask.grid();
        float[] found = metric.distancesMm(mask, Progress.NONE);
        for (int voxel = 0; voxel < found.length; voxel++) {
            int[] from = place(grid, voxel);
            double nearest = IntStream.range(0, found.length)
                    .filter(other -> !mask.contains(other))
                    .mapToObj(other -> place(grid, other))
                    .map(to ->
                            new Vec3(Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1]), Math.abs(to[2] - from[2])))
                    .mapToDouble(ofSteps)
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            assertEquals(nearest, found[voxel], 1e-4, metric.id());
        }
    }

    @Property(tries = 60, seed = "2")
    void distancesMatchASearchOfEveryVoxel(@ForAll long seed, @ForAll @IntRange(min = 60, max = 100) int percent) {
        Random random = new Random(seed);
        Grid grid = grid(random);
        Mask mask = mask(grid, random, percent);
        assertDistances(
                DistanceMetric.EUCLIDEAN,
                mask,
                steps -> new Vec3(0.8 * steps.x(), 0.9 * steps.y(), 2 * steps.z()).length());
        assertDistances(DistanceMetric.D6, mask, steps -> steps.dot(grid.spacingMm()));
        Mask cubic = new Mask(Grid.axial(grid.nx(), grid.ny(), grid.nz(), new Vec3(1, 1, 1)), mask.bits());
        ToDoubleFunction<Vec3> longest = steps -> Math.max(steps.x(), Math.max(steps.y(), steps.z()));
        assertDistances(DistanceMetric.D26, cubic, longest);
        assertDistances(
                DistanceMetric.D18,
                cubic,
                steps -> Math.max(longest.applyAsDouble(steps), Math.ceil((steps.x() + steps.y() + steps.z()) / 2)));
    }

    @Property(tries = 60, seed = "3")
    void componentsMatchAFloodFill(@ForAll long seed, @ForAll @IntRange(min = 0, max = 40) int percent) {
        Random random = new Random(seed);
        Grid grid = grid(random);
        Mask mask = mask(grid, random, percent);
        Components parts = new Components(grid, mask.bits());
        BitSet left = mask.bits();
        int count = 0;
        for (; !left.isEmpty(); count++) {
            List<Integer> part = new ArrayList<>(List.of(left.nextSetBit(0)));
            left.clear(part.get(0));
            for (int n = 0; n < part.size(); n++) {
                int[] from = place(grid, part.get(n));
                List<Integer> touching = left.stream()
                        .filter(other -> IntStream.range(0, 3)
                                .allMatch(axis -> Math.abs(place(grid, other)[axis] - from[axis]) <= 1))
                        .boxed()
                        .toList();
                touching.forEach(left::clear);
                part.addAll(touching);
                assertEquals(count, parts.labelAt(part.get(n)));
            }
            assertEquals(part.size(), parts.size(count));
        }
        assertEquals(count, parts.count());
    }
}
