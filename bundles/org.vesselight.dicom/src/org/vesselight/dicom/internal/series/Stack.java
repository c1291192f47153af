package org.vesselight.dicom.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesselight.volume.Vec3;

/** Parallel slices of one size, in order along their normal. Positions may repeat until a splitter has parted them. */
final class Stack {
    /** A slice may miss its place on an even lattice by this share of the step. */
    private static final double EVEN_SHARE = 0.02;

    /** Two phases that lie a little apart can look like one stack with half of its slices missing. */
    private static final double MOST_MISSING = 0.35;

    /** How a stack was told from the rest of its series. {@code phase} counts from 1, and is 0 if there are no phases. */
    record Origin(List<String> labels, int phase, boolean ambiguous, boolean joined) {
        static final Origin WHOLE = new Origin(List.of(), 0, false, false);

        Origin labelled(String label) {
            return new Origin(Stream.concat(labels.stream(), Stream.of(label)).toList(), phase, ambiguous, joined);
        }

        Origin phase(int number) {
            return new Origin(labelled("phase " + number).labels(), number, ambiguous, joined);
        }

        Origin guessed() {
            return new Origin(labels, phase, true, joined);
        }

        Origin ofSlabs() {
            return new Origin(labels, phase, ambiguous, true);
        }
    }

    private final Plane plane;
    private final Vec3 normal;
    private final List<Slice> slices;
    private final List<List<Slice>> places = new ArrayList<>();
    private final Origin origin;

    Stack(Plane plane, Collection<Slice> slices, Origin origin) {
        this.plane = plane;
        this.origin = origin;
        normal = plane.normal();
        this.slices = slices.stream()
                .sorted(Comparator.comparingDouble(this::depthMm))
                .toList();
        double placeMm = Double.NEGATIVE_INFINITY;
        for (Slice slice : this.slices) {
            if (depthMm(slice) - placeMm > plane.samePlaceMm()) {
                places.add(new ArrayList<>(1));
            }
            placeMm = depthMm(slice);
            places.get(places.size() - 1).add(slice);
        }
    }

    Stack with(Collection<Slice> others) {
        return new Stack(plane, others, origin);
    }

    Stack with(UnaryOperator<Origin> change) {
        return new Stack(plane, slices, change.apply(origin));
    }

    /** The groups of slices that the order holds equal, in that order. */
    List<Stack> groupedBy(Comparator<Slice> order) {
        Map<Slice, List<Slice>> groups = new TreeMap<>(order);
        slices.forEach(slice ->
                groups.computeIfAbsent(slice, first -> new ArrayList<>()).add(slice));
        return groups.size() == 1
                ? List.of(this)
                : groups.values().stream().map(group -> with(group)).toList();
    }

    Plane plane() {
        return plane;
    }

    Origin origin() {
        return origin;
    }

    List<Slice> slices() {
        return slices;
    }

    Slice first() {
        return slices.get(0);
    }

    int size() {
        return slices.size();
    }

    /** The slices at each distinct position. */
    List<List<Slice>> places() {
        return places;
    }

    /** The most slices at one position. */
    int layers() {
        return places.stream().mapToInt(List::size).max().orElse(0);
    }

    double depthMm(Slice slice) {
        return slice.position().dot(normal);
    }

    double startMm() {
        return depthMm(first());
    }

    double endMm() {
        return depthMm(slices.get(size() - 1));
    }

    double lengthMm() {
        return endMm() - startMm();
    }

    /** Negative where there is a gap between the two. */
    double overlapMm(Stack other) {
        return Math.min(endMm(), other.endMm()) - Math.max(startMm(), other.startMm());
    }

    /** The distances between neighbouring positions. */
    double[] gapsMm() {
        return IntStream.range(1, places.size())
                .mapToDouble(at -> depthMm(places.get(at).get(0))
                        - depthMm(places.get(at - 1).get(0)))
                .toArray();
    }

    double toleranceMm(double stepMm) {
        return Math.max(plane.samePlaceMm(), EVEN_SHARE * stepMm);
    }

    /** Whether it is even, or would be with a few missing slices put back. */
    boolean isRegular() {
        if (isEven()) {
            return true;
        }
        double[] gapsMm = gapsMm();
        double stepMm = Arrays.stream(gapsMm).sorted().toArray()[(gapsMm.length - 1) / 2];
        return gapsMm.length >= (1 - MOST_MISSING) * lengthMm() / stepMm
                && Arrays.stream(gapsMm)
                        .allMatch(gapMm -> Math.abs(gapMm - stepMm * Math.max(1, Math.rint(gapMm / stepMm)))
                                <= 2 * toleranceMm(stepMm));
    }

    /** Whether the distinct positions are evenly spaced. */
    boolean isEven() {
        double stepMm = lengthMm() / Math.max(1, places.size() - 1);
        return IntStream.range(0, places.size())
                .allMatch(at ->
                        Math.abs(depthMm(places.get(at).get(0)) - startMm() - at * stepMm) <= toleranceMm(stepMm));
    }
}
