package org.vesselight.render.internal;

import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;
import org.vesselight.render.casting.CastPlan;
import org.vesselight.render.casting.Levels;
import org.vesselight.render.casting.ProjectionTable;
import org.vesselight.transfer.RenderMode;

/** Maximum intensity and closest-vessel projection. Blocks that cannot raise a ray's maximum are passed over. */
final class Projector implements Caster {
    private final Ray ray;
    private final Bricks bricks;
    private final ProjectionTable table;
    private final byte[] distances;
    private final char[] highest;
    private final @Nullable Brush brush;
    private final boolean skips;

    /** Past this maximum the ray is in the closest vessel; out of reach in the other modes. */
    private final int vesselLevel;

    private int best;
    private int bestSample;
    private boolean ended;

    Projector(CastPlan plan, ProjectionTable table, Bricks bricks, Ray ray) {
        this.ray = ray;
        this.bricks = bricks;
        this.table = table;
        distances = plan.skipMap().distances();
        highest = plan.survey().ranges().highest();
        brush = plan.paint().isPresent() ? new Brush(plan.paint().get()) : null;
        skips = plan.skips();
        vesselLevel = plan.scene().preset().mode() == RenderMode.CLOSEST_VESSEL ? table.vesselLevel() : Levels.COUNT;
    }

    @Override
    public int cast() {
        Brush labels = brush;
        if (labels == null && vesselLevel == Levels.COUNT) {
            maximise();
        } else {
            search();
        }
        if (best < 0) {
            return 0;
        }
        int colour = table.colours()[best];
        if (labels == null || !isLabelled(bestSample)) {
            return colour;
        }
        float grey = Math.max(colour >> 16, Math.max(colour >> 8 & 255, colour & 255)) / 255f;
        float dimmest = ProjectionTable.DIMMEST_LABEL * (1 - labels.followingShare());
        float light = dimmest + (1 - dimmest) * Math.min(1, ProjectionTable.LABEL_GAIN * grey);
        return Caster.pack(light * labels.colour(0), light * labels.colour(1), light * labels.colour(2));
    }

    @Override
    public OptionalInt pick() {
        search();
        return best < 0 ? OptionalInt.empty() : OptionalInt.of(bestSample);
    }

    /**
     * The order of samples does not matter to a maximum, so the ray starts where the one before it found its own, and
     * wraps round. That is usually the right place, after which most blocks are too dark to look into.
     */
    private void maximise() {
        best = table.floor();
        int pivot = Math.max(ray.first(), Math.min(ray.last(), bestSample));
        maximise(pivot, ray.last());
        maximise(ray.first(), pivot - 1);
    }

    private void maximise(int first, int last) {
        int sample = first;
        while (sample <= last) {
            int block = ray.moveTo(sample);
            int count = ray.reach(distances[block]);
            if (highest[block] > best || !skips) {
                char[] brick = bricks.levels(block);
                int within = Math.min(count, last - sample + 1);
                int found = skips && Peaks.areMostlyUnder(brick, best)
                        ? maximumWarily(brick, ray.local(), within)
                        : maximum(brick, ray.local(), within);
                if (found > best) {
                    // A higher level of the same colour would change nothing, so it need not be found.
                    best = skips ? table.ceilings()[found] : found;
                    bestSample = sample;
                }
            }
            sample += count;
        }
    }

    private int maximum(char[] brick, long start, int count) {
        long step = ray.localStep();
        long end = start + count * step;
        long local = start;
        int found = 0;
        do {
            found = Math.max(found, Trilinear.level(brick, local));
            local += step;
        } while (local != end);
        return found;
    }

    /** Passes over samples whose peak cannot raise the maximum. */
    private int maximumWarily(char[] brick, long start, int count) {
        long step = ray.localStep();
        long end = start + count * step;
        long local = start;
        int found = best;
        do {
            if (Peaks.at(brick, local) > found) {
                found = Math.max(found, Trilinear.level(brick, local));
            }
            local += step;
        } while (local != end);
        return found;
    }

    /** Front to back, for where the order matters. The maximum stays -1 if nothing shows. */
    private void search() {
        best = -1;
        ended = false;
        int sample = ray.first();
        while (sample <= ray.last() && !ended) {
            int block = ray.moveTo(sample);
            boolean inVessel = best >= vesselLevel;
            int count = ray.reach(inVessel ? 0 : distances[block]);
            if (inVessel || !skips || distances[block] == 0 && highest[block] > best) {
                search(bricks.levels(block), sample, Math.min(sample + count - 1, ray.last()));
            }
            sample += count;
        }
    }

    private void search(char[] brick, int first, int last) {
        Brush labels = brush;
        int unlabelledFloor = labels != null && labels.hides() ? Levels.COUNT : table.floor();
        long local = ray.local();
        for (int sample = first; sample <= last && !ended; sample++, local += ray.localStep()) {
            int level = Trilinear.level(brick, local);
            if (level > best && (level > unlabelledFloor || isLabelled(sample))) {
                best = level;
                bestSample = sample;
            }
            ended = best >= vesselLevel
                    && (level - table.floor() < ProjectionTable.VESSEL_END * (best - table.floor())
                            || unlabelledFloor == Levels.COUNT && !isLabelled(sample));
        }
    }

    private boolean isLabelled(int sample) {
        Brush labels = brush;
        return labels != null && labels.dip(ray.moveTo(sample), ray.local()) >= 0.5f;
    }
}
