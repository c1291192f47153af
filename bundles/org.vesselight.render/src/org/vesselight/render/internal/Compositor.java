package org.vesselight.render.internal;

import java.util.OptionalInt;
import org.vesselight.render.casting.CastPlan;
import org.vesselight.render.casting.SegmentTable;

/** Front-to-back compositing of pre-integrated segments. Segment k runs from sample k - 1 to sample k. */
final class Compositor implements Caster {
    private static final int UNKNOWN = -1;
    private static final float FAINTEST_PICK = 0.05f;
    private static final double PICK_DEPTH_VOXELS = 2;

    /**
     * Faint segments in a row form a run that is lit once, at its centre of weight, as long as it makes up less than this
     * much of the pixel. The gradients are smooth over several steps, so the picture stays the same.
     */
    private static final float RUN_SHARE = 1f / 12;

    private static final int LONGEST_RUN = 10;

    /** A run's red, green, blue, share of the pixel, and that share times its place in steps. */
    private static final int RUN_FLOATS = 5;

    private final Ray ray;
    private final Bricks bricks;
    private final Segment segment;
    private final byte[] distances;
    private final byte[] binOfLevel;
    private final float[] colours;
    private final float[] details;
    private final Light light;
    private final boolean shaded;
    private final int floorBin;
    private final int floorLevel;
    private final int pickDepthSamples;

    private float red;
    private float green;
    private float blue;
    private float clear;
    private int frontBin;
    private float[] runs = new float[0];

    Compositor(CastPlan plan, SegmentTable table, Bricks bricks, Ray ray) {
        this.ray = ray;
        this.bricks = bricks;
        segment = new Segment(plan, table, bricks, ray);
        distances = plan.skipMap().distances();
        binOfLevel = table.binOfLevel();
        colours = table.colours();
        details = table.details();
        light = new Light(plan, bricks, ray);
        shaded = plan.lighting().shaded();
        floorBin = plan.skips() ? table.floorBin() : UNKNOWN;
        floorLevel = plan.skips() ? table.floorLevel() : -1;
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
        int length = ray.reach(distance);
        // Of empty blocks, only the segment that reaches back into a shown one counts.
        if (distance == 0 || frontBin > floorBin) {
            cross(block, sample, distance > 0 ? 1 : Math.min(length, ray.last() - sample + 1));
        }
        if (distance > 0) {
            frontBin = UNKNOWN;
        }
        return length;
    }

    private void cross(int block, int first, int count) {
        char[] brick = bricks.levels(block);
        long start = ray.local();
        if (!segment.isTabledIn(block)) {
            marchWithExtras(brick, start, first, count, segment.isPaintedIn(block));
        } else if (shaded || Peaks.areMostlyUnder(brick, floorLevel)) {
            if (runs.length < count * RUN_FLOATS) {
                runs = new float[2 * count * RUN_FLOATS];
            }
            if (frontBin == UNKNOWN && Peaks.at(brick, start) > floorLevel) {
                frontBin = frontOf(first);
            }
            addRuns(first, gatherRuns(brick, start, count));
        } else {
            frontBin = frontOf(first);
            march(brick, start, count);
        }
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
        } while (local != end && left > CastPlan.OPAQUE);
        red = r;
        green = g;
        blue = b;
        clear = left;
        frontBin = front;
    }

    /**
     * Passes over samples whose peak cannot show, and returns the floats of {@link #runs} that the others filled. The
     * light comes afterwards, so that this loop calls nothing and keeps its sums in registers.
     */
    private int gatherRuns(char[] brick, long start, int count) {
        float runShare = shaded ? RUN_SHARE : 2;
        int longestRun = shaded ? LONGEST_RUN : count;
        long step = ray.localStep();
        long local = start;
        int front = frontBin;
        float left = clear;
        float r = 0;
        float g = 0;
        float b = 0;
        float weight = 0;
        float moment = 0;
        int runEnd = 0;
        int filled = 0;
        for (int at = 0; at < count && left > CastPlan.OPAQUE; at++, local += step) {
            if (front <= floorBin && Peaks.at(brick, local) <= floorLevel) {
                front = UNKNOWN;
                continue;
            }
            if (front == UNKNOWN) {
                front = binOfLevel[Trilinear.level(brick, local - step)] & 255;
            }
            int back = binOfLevel[Trilinear.level(brick, local)] & 255;
            int entry = front * SegmentTable.SIDE + back;
            front = back;
            float share = left * colours[4 * entry + 3];
            if (share > 0) {
                if (at >= runEnd || weight + share > runShare) {
                    filled = store(filled, r, g, b, weight, moment);
                    r = 0;
                    g = 0;
                    b = 0;
                    weight = 0;
                    moment = 0;
                    runEnd = at + longestRun;
                }
                r += left * colours[4 * entry];
                g += left * colours[4 * entry + 1];
                b += left * colours[4 * entry + 2];
                weight += share;
                moment += share * (at - details[2 * entry]);
                left -= share;
            } else {
                // The two walls of a thin vessel must not be lit as one, at its centre.
                runEnd = shaded ? 0 : runEnd;
            }
        }
        frontBin = front;
        clear = left;
        return store(filled, r, g, b, weight, moment);
    }

    private int store(int filled, float r, float g, float b, float weight, float moment) {
        if (weight == 0) {
            return filled;
        }
        runs[filled] = r;
        runs[filled + 1] = g;
        runs[filled + 2] = b;
        runs[filled + 3] = weight;
        runs[filled + 4] = moment;
        return filled + RUN_FLOATS;
    }

    private void addRuns(int first, int filled) {
        for (int at = 0; at < filled; at += RUN_FLOATS) {
            if (shaded) {
                light.fall(first, -runs[at + 4] / runs[at + 3]);
            }
            add(runs[at], runs[at + 1], runs[at + 2], runs[at + 3]);
        }
    }

    private void marchWithExtras(char[] brick, long start, int first, int count, boolean painted) {
        long local = start;
        int front = frontOf(first);
        for (int sample = first;
                sample < first + count && clear > CastPlan.OPAQUE;
                sample++, local += ray.localStep()) {
            int back = binOfLevel[Trilinear.level(brick, local)] & 255;
            int entry = front * SegmentTable.SIDE + back;
            front = back;
            if ((painted || colours[4 * entry + 3] > 0) && segment.classify(sample, entry)) {
                if (shaded) {
                    segment.expose(sample, light);
                }
                add(clear * segment.red(), clear * segment.green(), clear * segment.blue(), clear * segment.opacity());
                clear *= 1 - segment.opacity();
            }
        }
        frontBin = front;
    }

    private void add(float r, float g, float b, float share) {
        float shine = share * light.shine();
        red += r * light.matt() + shine;
        green += g * light.matt() + shine;
        blue += b * light.matt() + shine;
    }

    private int frontOf(int sample) {
        return frontBin == UNKNOWN ? binAt(Math.max(0, sample - 1)) : frontBin;
    }

    private int binAt(int sample) {
        char[] brick = bricks.levels(ray.moveTo(sample));
        return binOfLevel[Trilinear.level(brick, ray.local())] & 255;
    }
}
