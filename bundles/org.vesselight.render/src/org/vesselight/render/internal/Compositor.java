package org.vesselight.render.internal;

import java.util.OptionalInt;
import org.vesselight.render.casting.CastPlan;
import org.vesselight.render.casting.SegmentTable;

/** Front-to-back compositing of pre-integrated segments. Segment k runs from sample k - 1 to sample k. */
final class Compositor implements Caster {
    private static final int UNKNOWN = -1;
    private static final float FAINTEST_PICK = 0.05f;
    private static final double PICK_DEPTH_VOXELS = 2;

    private final Ray ray;
    private final Bricks bricks;
    private final Segment segment;
    private final byte[] distances;
    private final byte[] binOfLevel;
    private final float[] colours;
    private final int pickDepthSamples;

    private float red;
    private float green;
    private float blue;
    private float clear;
    private int frontBin;

    Compositor(CastPlan plan, SegmentTable table, Bricks bricks, Ray ray) {
        this.ray = ray;
        this.bricks = bricks;
        segment = new Segment(plan, table, bricks, ray);
        distances = plan.skipMap().distances();
        binOfLevel = table.binOfLevel();
        colours = table.colours();
        double voxelMm = Math.cbrt(plan.scene().volume().grid().voxelVolumeMm3());
        pickDepthSamples =
                (int) Math.ceil(PICK_DEPTH_VOXELS * voxelMm / plan.options().stepMm());
    }

    @Override
    public int cast() {
        red = 0;
        green = 0;
        blue = 0;
        clear = 1;
        frontBin = UNKNOWN;
        int sample = ray.first();
        while (sample <= ray.last() && clear > CastPlan.OPAQUE) {
            sample += advance(sample);
        }
        return Caster.pack(red, green, blue);
    }

    /** The segment that adds most, and from there on into the vessel as long as the level rises. */
    @Override
    public OptionalInt pick() {
        int best = 0;
        float most = 0;
        float left = 1;
        for (int sample = ray.first(); sample <= ray.last() && left > CastPlan.OPAQUE; sample++) {
            if (segment.classify(sample, binAt(Math.max(0, sample - 1)) * SegmentTable.SIDE + binAt(sample))) {
                float share = left * segment.opacity();
                left -= share;
                if (share > most) {
                    most = share;
                    best = sample;
                }
            }
        }
        int deepest = Math.min(ray.last(), best + pickDepthSamples);
        while (best < deepest && binAt(best + 1) > binAt(best)) {
            best++;
        }
        return 1 - left < FAINTEST_PICK ? OptionalInt.empty() : OptionalInt.of(best);
    }

    /** Crosses one block or one stretch of empty ones, and returns the number of samples that took. */
    private int advance(int sample) {
        int block = ray.moveTo(sample);
        int distance = distances[block];
        if (distance > 0 && frontBin == UNKNOWN) {
            return ray.samplesWithin(distance - 1);
        }
        int length = ray.samplesWithin(Math.max(0, distance - 1));
        long local = ray.local();
        if (frontBin == UNKNOWN) {
            frontBin = binAt(Math.max(0, sample - 1));
        }
        // Of empty blocks, only the segment that reaches back into a shown one counts.
        int count = distance > 0 ? 1 : Math.min(length, ray.last() - sample + 1);
        if (segment.isPlainIn(block)) {
            march(bricks.levels(block), local, count);
        } else {
            marchLit(bricks.levels(block), local, sample, count, segment.isPaintedIn(block));
        }
        if (distance > 0) {
            frontBin = UNKNOWN;
        }
        return length;
    }

    /** Noise makes it a toss-up whether a segment shows, so adding nothing is cheaper than asking. */
    private void march(char[] brick, long start, int count) {
        byte[] bins = binOfLevel;
        float[] table = colours;
        float r = red;
        float g = green;
        float b = blue;
        float left = clear;
        int front = frontBin;
        long step = ray.localStep();
        long end = start + count * step;
        long local = start;
        do {
            int back = bins[Trilinear.level(brick, local)] & 255;
            int at = (front * SegmentTable.SIDE + back) * 4;
            r += left * table[at];
            g += left * table[at + 1];
            b += left * table[at + 2];
            left *= 1 - table[at + 3];
            front = back;
            local += step;
        } while (local != end);
        red = r;
        green = g;
        blue = b;
        clear = left;
        frontBin = front;
    }

    private void marchLit(char[] brick, long start, int first, int count, boolean painted) {
        long step = ray.localStep();
        long local = start;
        int front = frontBin;
        for (int sample = first; sample < first + count; sample++, local += step) {
            int back = binOfLevel[Trilinear.level(brick, local)] & 255;
            int entry = front * SegmentTable.SIDE + back;
            front = back;
            if ((painted || colours[4 * entry + 3] > 0) && !add(sample, entry)) {
                break;
            }
        }
        frontBin = front;
    }

    /** Returns whether anything behind still shows. */
    private boolean add(int sample, int entry) {
        if (segment.classify(sample, entry)) {
            segment.light(sample);
            red += clear * segment.red();
            green += clear * segment.green();
            blue += clear * segment.blue();
            clear *= 1 - segment.opacity();
        }
        return clear > CastPlan.OPAQUE;
    }

    private int binAt(int sample) {
        char[] brick = bricks.levels(ray.moveTo(sample));
        return binOfLevel[Trilinear.level(brick, ray.local())] & 255;
    }
}
