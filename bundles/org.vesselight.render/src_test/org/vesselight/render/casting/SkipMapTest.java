package org.vesselight.render.casting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SkipMapTest {
    private final Blocks blocks = new Blocks(13, 9, 7);

    @Test
    void distancesAreChebyshevDistances() {
        Random random = new Random(3);
        for (int count = 1; count < 40; count += 3) {
            List<Integer> shown = random.ints(count, 0, blocks.count()).boxed().toList();
            byte[] distances = SkipMap.of(blocks, shown::contains).distances();
            for (int block = 0; block < blocks.count(); block++) {
                Box from = blocks.brick(block);
                int nearest = shown.stream()
                        .map(blocks::brick)
                        .mapToInt(to -> Math.max(
                                Math.abs(to.i() - from.i()),
                                Math.max(Math.abs(to.j() - from.j()), Math.abs(to.k() - from.k()))))
                        .min()
                        .orElseThrow();
                assertEquals(nearest / Blocks.CELLS, distances[block]);
            }
        }
    }

    @Test
    void theHullOfAFullGridIsItsOutside() {
        assertEquals(13 * 9 * 7 - 11 * 7 * 5, SkipMap.of(blocks, block -> true).hull().length);
    }
}
