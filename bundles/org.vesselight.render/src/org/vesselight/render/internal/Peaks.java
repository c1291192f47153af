package org.vesselight.render.internal;

import static org.vesselight.render.casting.Blocks.ROW;
import static org.vesselight.render.casting.Blocks.SLICE;
import static org.vesselight.render.casting.Blocks.VOXELS;
import static org.vesselight.render.internal.Ray.FRACTION_BITS;
import static org.vesselight.render.internal.Ray.LANE_BITS;

import java.util.Arrays;

/**
 * The highest level in each 2³ cells of a brick, stored behind its voxels. One noisy voxel or one thin branch makes a
 * whole block show; a look at its peak rules most samples out at a fraction of the cost of interpolating them.
 */
final class Peaks {
    private static final int COUNT = 64;
    private static final int MEAN = VOXELS + COUNT;

    static final int BRICK_LENGTH = MEAN + 1;

    private static final long GROUPS = 3L | 3L << LANE_BITS | 3L << 2 * LANE_BITS;

    /** Multiplying the three group numbers by this leaves i + 4j + 16k in the top lane. */
    private static final long STRIDES = 16 | 4L << LANE_BITS | 1L << 2 * LANE_BITS;

    private Peaks() {}

    static char[] appendedTo(char[] levels) {
        char[] brick = Arrays.copyOf(levels, BRICK_LENGTH);
        int sum = 0;
        for (int group = 0; group < COUNT; group++) {
            int at = 2 * ((group >> 4) * SLICE + (group >> 2 & 3) * ROW + (group & 3));
            int peak = Math.max(
                    ofSquare(levels, at), Math.max(ofSquare(levels, at + SLICE), ofSquare(levels, at + 2 * SLICE)));
            brick[VOXELS + group] = (char) peak;
            sum += peak;
        }
        brick[MEAN] = (char) (sum / COUNT);
        return brick;
    }

    /** No sample near this {@link Ray#local} position is higher. */
    static int at(char[] brick, long local) {
        return brick[VOXELS + ((int) ((local >>> FRACTION_BITS + 1 & GROUPS) * STRIDES >>> 2 * LANE_BITS) & COUNT - 1)];
    }

    /** Whether enough of the peaks are likely to lie at or under a level that asking pays. */
    static boolean areMostlyUnder(char[] brick, int level) {
        return brick[MEAN] <= level;
    }

    private static int ofSquare(char[] levels, int at) {
        return Math.max(ofRow(levels, at), Math.max(ofRow(levels, at + ROW), ofRow(levels, at + 2 * ROW)));
    }

    private static int ofRow(char[] levels, int at) {
        return Math.max(levels[at], Math.max(levels[at + 1], levels[at + 2]));
    }
}
