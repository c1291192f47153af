package org.vesselight.transfer.internal.tubes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vesselight.volume.Vec3;

/** Follows bright tubes from seeds, one cut after another, and never the same stretch twice. Not thread-safe. */
final class Tracer {
    /** Where the wall is sought, between no signal and the tube's core: above fat, and below the lumen's noise. */
    private static final double WALL_SHARE = 0.65;

    /** A large aneurysm. Anything wider is an organ or a limb. */
    private static final double WIDEST_RADIUS_MM = 30;

    /** A heart, and most kidneys, are shorter for their width. */
    private static final double LEAST_DIAMETERS = 2.5;

    /** No organ is this slender. Anything shorter must lead somewhere: a vessel does not end blind at both ends. */
    private static final double SLENDER_DIAMETERS = 5;

    /** Noise and hot voxels form shorter streaks. */
    private static final double LEAST_VOXELS = 9;

    /** From one cut to the next, as a ratio. */
    private static final double MOST_WIDENING = 1.5;

    /** A trace ends where its core differs from the seed's by this ratio, so that it stays in one kind of tissue. */
    private static final double MOST_FADING = 1.4;

    private static final double LEAST_TURN_COSINE = 0.7;
    private static final int MOST_MISSES = 2;
    private static final int MOST_STEPS = 300;
    private static final List<Vec3> AXES = hemisphere(40);

    private final Field field;
    private final double zeroCode;
    private final BitSet traced = new BitSet();
    private final BitSet tried = new BitSet();

    /** @param zeroCode the code that stands for no signal */
    Tracer(Field field, double zeroCode) {
        this.field = field;
        this.zeroCode = zeroCode;
    }

    /** Evenly spread directions, on a Fibonacci spiral. */
    private static List<Vec3> hemisphere(int count) {
        return IntStream.range(0, count)
                .mapToObj(at -> {
                    double z = 1 - (at + 0.2) / count;
                    double angle = at * Math.PI * (3 - Math.sqrt(5));
                    return new Vec3(Math.cos(angle) * Math.sqrt(1 - z * z), Math.sin(angle) * Math.sqrt(1 - z * z), z);
                })
                .toList();
    }

    /** The cuts of the tube through a voxel, from end to end; empty if there is no new tube there. */
    List<Section> trace(int seed) {
        Optional<Section> first =
                tried.get(seed) ? Optional.empty() : firstCut(field.position(seed), field.codes[seed]);
        if (first.isEmpty() || isIn(traced, first.get().centre())) {
            return List.of();
        }
        List<Section> cuts = new ArrayList<>(List.of(first.get()));
        follow(cuts, first.get(), first.get().axis());
        Collections.reverse(cuts);
        follow(cuts, first.get(), first.get().axis().times(-1));
        boolean tube = isTube(cuts);
        for (Section cut : cuts) {
            mark(tried, cut);
            if (tube) {
                mark(traced, cut);
            }
        }
        return tube ? cuts : List.of();
    }

    private double wallLevel(double core) {
        return zeroCode + WALL_SHARE * (core - zeroCode);
    }

    private Optional<Section> firstCut(Vec3 seed, double code) {
        double level = wallLevel(code);
        return longestAxis(seed, level)
                .flatMap(axis -> Section.cut(field, seed, axis, level, 2 * WIDEST_RADIUS_MM))
                .flatMap(rough -> longestAxis(rough.centre(), wallLevel(rough.core()))
                        .flatMap(axis -> Section.cut(
                                field, rough.centre(), axis, wallLevel(rough.core()), 3 * rough.radiusMm())))
                .filter(cut -> cut.radiusMm() < WIDEST_RADIUS_MM && cut.core() > zeroCode);
    }

    /** The mean direction of the longest chords; empty in a speck, and in a region that is wide every way. */
    private Optional<Vec3> longestAxis(Vec3 point, double level) {
        double limitMm = 3 * WIDEST_RADIUS_MM;
        double[] chords = new double[AXES.size()];
        int longest = 0;
        int wide = 0;
        for (int at = 0; at < chords.length; at++) {
            chords[at] = Math.abs(field.reachMm(point, AXES.get(at), level, limitMm))
                    + Math.abs(field.reachMm(point, AXES.get(at).times(-1), level, limitMm));
            longest = chords[at] > chords[longest] ? at : longest;
            wide += chords[at] > limitMm ? 1 : 0;
            if (wide > chords.length / 3) {
                return Optional.empty();
            }
        }
        Vec3 main = AXES.get(longest);
        if (chords[longest] < LEAST_VOXELS / 2 * field.voxelAlongMm(main)) {
            return Optional.empty();
        }
        Vec3 sum = Vec3.ZERO;
        for (int at = 0; at < chords.length; at++) {
            double square = chords[at] * chords[at] / (chords[longest] * chords[longest]);
            sum = sum.plus(AXES.get(at)
                    .times(Math.copySign(square * square * square, AXES.get(at).dot(main))));
        }
        return Optional.of(sum.unit());
    }

    private void follow(List<Section> cuts, Section first, Vec3 heading) {
        Section last = first;
        Vec3 direction = heading;
        int misses = 0;
        for (int step = 0; step < MOST_STEPS && misses <= MOST_MISSES; step++) {
            double stepMm = Math.max(0.7 * last.radiusMm(), field.voxelAlongMm(direction));
            Vec3 ahead = last.centre().plus(direction.times(stepMm * (1 + misses)));
            double level = wallLevel(last.core());
            if (!(field.at(ahead) > level) || isIn(traced, ahead)) {
                return;
            }
            Optional<Section> next = Section.cut(field, ahead, direction, level, 2.5 * last.radiusMm());
            if (next.isEmpty() || !continues(first, last, next.get())) {
                misses++;
            } else if (cuts.stream()
                    .anyMatch(cut -> cut.centre().distanceTo(next.get().centre()) < stepMm / 2)) {
                return;
            } else {
                direction = direction
                        .plus(next.get().centre().minus(last.centre()).unit().times(2))
                        .unit();
                last = next.get();
                cuts.add(last);
                misses = 0;
            }
        }
    }

    private boolean continues(Section first, Section last, Section next) {
        return within(next.radiusMm() / last.radiusMm(), MOST_WIDENING)
                && within((next.core() - zeroCode) / (first.core() - zeroCode), MOST_FADING)
                && next.centre().minus(last.centre()).unit().dot(next.axis()) > LEAST_TURN_COSINE;
    }

    private static boolean within(double ratio, double most) {
        return ratio < most && ratio > 1 / most;
    }

    private boolean isTube(List<Section> cuts) {
        double lengthMm = 0;
        double voxels = 0;
        double widestMm = 0;
        for (int at = 1; at < cuts.size(); at++) {
            Vec3 step = cuts.get(at).centre().minus(cuts.get(at - 1).centre());
            lengthMm += step.length();
            voxels += field.inVoxels(step).length();
            widestMm = Math.max(
                    widestMm, cuts.get(at).radiusMm() + cuts.get(at - 1).radiusMm());
        }
        if (voxels < LEAST_VOXELS || lengthMm < LEAST_DIAMETERS * widestMm) {
            return false;
        }
        int last = cuts.size() - 1;
        return lengthMm >= SLENDER_DIAMETERS * widestMm
                || leadsOn(cuts.get(1), cuts.get(0), widestMm)
                || leadsOn(cuts.get(last - 1), cuts.get(last), widestMm);
    }

    /** Whether the brightness goes on beyond the last cut, for a distance or out of the scan, ahead or round a bend. */
    private boolean leadsOn(Section before, Section end, double distanceMm) {
        Vec3 ahead = end.centre().minus(before.centre()).unit();
        return AXES.stream()
                .map(axis -> axis.times(Math.signum(axis.dot(ahead))))
                .filter(direction -> direction.dot(ahead) > LEAST_TURN_COSINE)
                .mapToDouble(direction -> field.reachMm(end.centre(), direction, wallLevel(end.core()), distanceMm))
                .anyMatch(reachMm -> reachMm < 0 || reachMm >= distanceMm);
    }

    private boolean isIn(BitSet voxels, Vec3 position) {
        Vec3 index = field.toIndex(position);
        return voxels.get((clamp(index.z(), field.nz) * field.ny + clamp(index.y(), field.ny)) * field.nx
                + clamp(index.x(), field.nx));
    }

    /** Marks the ball that fills the cut. */
    private void mark(BitSet voxels, Section cut) {
        Vec3 centre = field.toIndex(cut.centre());
        Vec3 radii = field.inVoxels(new Vec3(1, 1, 1).times(cut.radiusMm())).plus(new Vec3(0.5, 0.5, 0.5));
        for (int k = clamp(centre.z() - radii.z(), field.nz); k <= clamp(centre.z() + radii.z(), field.nz); k++) {
            for (int j = clamp(centre.y() - radii.y(), field.ny); j <= clamp(centre.y() + radii.y(), field.ny); j++) {
                double dy = (j - centre.y()) / radii.y();
                double dz = (k - centre.z()) / radii.z();
                if (dy * dy + dz * dz < 1) {
                    double half = radii.x() * Math.sqrt(1 - dy * dy - dz * dz);
                    int row = (k * field.ny + j) * field.nx;
                    voxels.set(row + clamp(centre.x() - half, field.nx), row + clamp(centre.x() + half, field.nx) + 1);
                }
            }
        }
    }

    private static int clamp(double index, int size) {
        return (int) Math.max(0, Math.min(size - 1, Math.round(index)));
    }
}
