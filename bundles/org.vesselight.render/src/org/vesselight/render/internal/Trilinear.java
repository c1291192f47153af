package org.vesselight.render.internal;

import static org.vesselight.render.casting.Blocks.ROW;
import static org.vesselight.render.casting.Blocks.SLICE;
import static org.vesselight.render.internal.Ray.FRACTION_BITS;
import static org.vesselight.render.internal.Ray.LANE_BITS;

/**
 * Interpolation within a brick at a {@link Ray#local} position. Weights have eight bits, as in a graphics card. The
 * brick's strides are constants, which lets the compiler merge the range checks of the eight corners.
 */
final class Trilinear {
    private static final long CELLS = 7L | 7L << LANE_BITS | 7L << 2 * LANE_BITS;

    /** Multiplying the three cell numbers by this leaves i + 9j + 81k in the top lane. */
    private static final long STRIDES = SLICE | (long) ROW << LANE_BITS | 1L << 2 * LANE_BITS;

    private static final int WEIGHT_SHIFT = FRACTION_BITS - 8;
    private static final float PER_WEIGHT = 1f / 256;

    private Trilinear() {}

    static int level(char[] brick, long local) {
        int at = corner(local);
        long x = local >>> WEIGHT_SHIFT & 255;
        long y = local >>> LANE_BITS + WEIGHT_SHIFT & 255;
        long z = local >>> 2 * LANE_BITS + WEIGHT_SHIFT & 255;
        // The two slices share each multiplication, in the halves of a long.
        long near = mix(pair(brick, at), pair(brick, at + 1), x);
        long both = mix(near, mix(pair(brick, at + ROW), pair(brick, at + ROW + 1), x), y);
        return (int) (mix(both & 0xFFFFFFFFL, both >>> 32, z) + (1 << 23) >>> 24);
    }

    /** The three components of a brick of vectors. */
    static void vector(float[] brick, long local, float[] into) {
        int at = 3 * corner(local);
        float x = weight(local, 0);
        float y = weight(local, 1);
        float z = weight(local, 2);
        float both = x * y;
        float onlyX = x - both;
        float onlyY = y - both;
        float neither = 1 - x - onlyY;
        into[0] = column(brick, at, neither, onlyX, onlyY, both, z);
        into[1] = column(brick, at + 1, neither, onlyX, onlyY, both, z);
        into[2] = column(brick, at + 2, neither, onlyX, onlyY, both, z);
    }

    /** One of the four bytes of each voxel, from 0 to 1; the offset is that of the first voxel's. */
    static float channel(byte[] brick, int offset, long local) {
        int at = offset + 4 * corner(local);
        float x = weight(local, 0);
        float y = weight(local, 1);
        return mix(square(brick, at, x, y), square(brick, at + 4 * SLICE, x, y), weight(local, 2)) * (1f / 255);
    }

    private static int corner(long local) {
        return (int) ((local >>> FRACTION_BITS & CELLS) * STRIDES >>> 2 * LANE_BITS) & 1023;
    }

    private static long pair(char[] brick, int at) {
        return brick[at] | (long) brick[at + SLICE] << 32;
    }

    private static long mix(long from, long to, long weight) {
        return (from << 8) + (to - from) * weight;
    }

    private static float weight(long local, int axis) {
        return ((int) (local >>> axis * LANE_BITS + WEIGHT_SHIFT) & 255) * PER_WEIGHT;
    }

    private static float column(float[] brick, int at, float neither, float onlyX, float onlyY, float both, float z) {
        int far = at + 3 * SLICE;
        return mix(
                neither * brick[at]
                        + onlyX * brick[at + 3]
                        + (onlyY * brick[at + 3 * ROW] + both * brick[at + 3 * ROW + 3]),
                neither * brick[far]
                        + onlyX * brick[far + 3]
                        + (onlyY * brick[far + 3 * ROW] + both * brick[far + 3 * ROW + 3]),
                z);
    }

    private static float square(byte[] brick, int at, float x, float y) {
        return mix(
                mix(brick[at] & 255, brick[at + 4] & 255, x),
                mix(brick[at + 4 * ROW] & 255, brick[at + 4 * ROW + 4] & 255, x),
                y);
    }

    private static float mix(float from, float to, float weight) {
        return from + (to - from) * weight;
    }
}
