package org.vesselight.render.casting;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vesselight.volume.Volume;

/** The lowest and highest level in each block's brick. */
public record BlockRanges(Blocks blocks, Levels levels, char[] lowest, char[] highest) {
    static BlockRanges of(Volume volume) {
        Blocks blocks = Blocks.of(volume.grid());
        char[] lowest = new char[blocks.count()];
        char[] highest = new char[blocks.count()];
        IntStream.range(0, blocks.ny() * blocks.nz())
                .parallel()
                .forEach(row -> measureRow(volume, blocks, row * blocks.nx(), lowest, highest));
        int low = Levels.COUNT;
        int high = 0;
        for (int block = 0; block < lowest.length; block++) {
            low = Math.min(low, lowest[block]);
            high = Math.max(high, highest[block]);
        }
        Levels levels = Levels.spanning(low, high, volume.scale());
        for (int block = 0; block < lowest.length; block++) {
            lowest[block] = (char) levels.ofCode(lowest[block]);
            highest[block] = (char) levels.ofCode(highest[block]);
        }
        return new BlockRanges(blocks, levels, lowest, highest);
    }

    private static void measureRow(Volume volume, Blocks blocks, int firstBlock, char[] lowest, char[] highest) {
        int width = volume.grid().nx();
        int[] low = new int[width];
        int[] high = new int[width];
        Arrays.fill(low, Levels.COUNT);
        Box brick = blocks.brick(firstBlock);
        for (int row = 0; row < Blocks.SLICE; row++) {
            widen(volume.codes(), brick.rowStart(volume.grid(), row), low, high);
        }
        for (int block = 0; block < blocks.nx(); block++) {
            int min = Levels.COUNT;
            int max = 0;
            for (int i = block * Blocks.CELLS; i < Math.min(width, block * Blocks.CELLS + Blocks.ROW); i++) {
                min = Math.min(min, low[i]);
                max = Math.max(max, high[i]);
            }
            lowest[firstBlock + block] = (char) min;
            highest[firstBlock + block] = (char) max;
        }
    }

    private static void widen(char[] codes, int from, int[] low, int[] high) {
        for (int i = 0; i < low.length; i++) {
            low[i] = Math.min(low[i], codes[from + i]);
            high[i] = Math.max(high[i], codes[from + i]);
        }
    }
}
