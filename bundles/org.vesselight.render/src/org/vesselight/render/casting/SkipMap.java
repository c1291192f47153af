package org.vesselight.render.casting;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * How far a ray may leap from each block (Deakin and Knackstedt 2020).
 *
 * @param distances the Chebyshev distance in blocks to the nearest that shows something; 0 in such a block
 * @param hull the blocks that show something and have a face on one that does not, or on the outside
 */
public record SkipMap(byte[] distances, int[] hull) {
    private static final byte FARTHEST = 126;

    static SkipMap of(Blocks blocks, IntPredicate shown) {
        // A border of empty blocks spares the sweeps every test for an edge.
        int row = blocks.nx() + 2;
        int slice = row * (blocks.ny() + 2);
        byte[] padded = new byte[slice * (blocks.nz() + 2)];
        Arrays.fill(padded, FARTHEST);
        int[] rowStarts = IntStream.range(0, blocks.ny() * blocks.nz())
                .map(line -> (line / blocks.ny() + 1) * slice + (line % blocks.ny() + 1) * row + 1)
                .toArray();
        for (int block = 0; block < blocks.count(); block++) {
            if (shown.test(block)) {
                padded[rowStarts[block / blocks.nx()] + block % blocks.nx()] = 0;
            }
        }
        for (int start : rowStarts) {
            sweep(padded, start, blocks.nx(), 1, row, slice);
        }
        byte[] distances = new byte[blocks.count()];
        IntStream.Builder hull = IntStream.builder();
        for (int line = rowStarts.length - 1; line >= 0; line--) {
            sweep(padded, rowStarts[line] + blocks.nx() - 1, blocks.nx(), -1, -row, -slice);
            System.arraycopy(padded, rowStarts[line], distances, line * blocks.nx(), blocks.nx());
            for (int i = 0; i < blocks.nx(); i++) {
                if (isOnHull(padded, rowStarts[line] + i, row, slice)) {
                    hull.add(line * blocks.nx() + i);
                }
            }
        }
        return new SkipMap(distances, hull.build().toArray());
    }

    private static boolean isOnHull(byte[] map, int at, int row, int slice) {
        return map[at] == 0
                && (map[at - 1] | map[at + 1] | map[at - row] | map[at + row] | map[at - slice] | map[at + slice]) != 0;
    }

    /** One row of a chamfer pass, over the 13 neighbours that the pass has already been to. */
    private static void sweep(byte[] map, int start, int length, int next, int row, int slice) {
        for (int i = 0, at = start; i < length; i++, at += next) {
            if (map[at] > 1) {
                int nearest = Math.min(map[at - next], least(map, at - row));
                nearest = Math.min(nearest, least(map, at - slice));
                nearest = Math.min(nearest, Math.min(least(map, at - slice - row), least(map, at - slice + row)));
                map[at] = (byte) Math.min(map[at], nearest + 1);
            }
        }
    }

    private static int least(byte[] map, int at) {
        return Math.min(map[at], Math.min(map[at - 1], map[at + 1]));
    }
}
