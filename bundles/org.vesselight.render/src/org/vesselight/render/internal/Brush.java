package org.vesselight.render.internal;

import org.vesselight.render.casting.Paint;

/** Reads the {@link Paint} at one position. All but {@link #dip} need a coverage above 0 there. */
final class Brush {
    private final Paint paint;
    private byte[] brick = {};
    private long local;
    private float perPresence;

    Brush(Paint paint) {
        this.paint = paint;
    }

    boolean hides() {
        return paint.hidesUnlabelled();
    }

    boolean touches(int block) {
        return paint.touches(block);
    }

    /** Goes to a position, and returns the coverage there. */
    float dip(int block, long position) {
        if (!paint.touches(block)) {
            return 0;
        }
        brick = paint.brick(block);
        local = position;
        float coverage = channel(Paint.PLANE_BYTES + 3);
        if (coverage > 0) {
            perPresence = 1 / channel(3);
        }
        return coverage;
    }

    float colour(int component) {
        return channel(component) * perPresence;
    }

    float difference(int axis) {
        return (channel(Paint.PLANE_BYTES + axis) * 255 - 128) / 127;
    }

    float opacity() {
        return channel(2 * Paint.PLANE_BYTES) * perPresence;
    }

    float followingShare() {
        return channel(2 * Paint.PLANE_BYTES + 1) * perPresence;
    }

    private float channel(int offset) {
        return Trilinear.channel(brick, offset, local);
    }
}
