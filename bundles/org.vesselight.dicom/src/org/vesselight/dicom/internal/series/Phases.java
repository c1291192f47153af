package org.vesselight.dicom.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Parts repeated positions into phases where no attribute does, by the order in which the images were made. */
final class Phases {
    private static final Comparator<Slice> NUMBERING = Comparator.comparingDouble(
                    (Slice slice) -> slice.acquisition().instance())
            .thenComparingInt(Slice::frame);
    private static final Comparator<Slice> STATED_TIME = Comparator.comparingDouble(
                    (Slice slice) -> slice.acquisition().temporalIndex())
            .thenComparingDouble(slice -> slice.acquisition().clock())
            .thenComparingDouble(slice -> slice.acquisition().triggerTimeMs())
            .thenComparingDouble(slice -> slice.acquisition().number());
    private static final Comparator<Slice> TIME = STATED_TIME.thenComparing(NUMBERING);
    private static final Comparator<Slice> NAME =
            Comparator.comparing(slice -> slice.location().shown());

    private Phases() {}

    /** Counting at each position would fill a hole in one phase from the next, so with holes it is the last resort. */
    static List<Stack> byOrder(Stack stack) {
        int layers = stack.layers();
        boolean complete = stack.size() == layers * stack.places().size();
        Optional<List<Stack>> traced = complete
                ? Optional.empty()
                : Stream.of(sweeps(stack, TIME), sweeps(stack, NUMBERING), cycles(stack))
                        .filter(parts ->
                                parts.size() == layers && parts.stream().allMatch(part -> part.layers() == 1))
                        .findFirst();
        List<Stack> parts = traced.orElseGet(() -> ranks(stack));
        // Instance numbers that start again for each phase may run the other way, so they order nothing.
        boolean ordered = hasOrder(stack.slices(), TIME)
                || stack.places().stream().allMatch(place -> hasOrder(place, STATED_TIME));
        boolean certain = (complete || traced.isPresent()) && ordered;
        if (parts.stream().filter(part -> part.size() > 1).count() > 1) {
            parts = Dimension.CLOCK.labelled(parts);
        }
        return certain
                ? parts
                : parts.stream().map(part -> part.with(Stack.Origin::guessed)).toList();
    }

    private static boolean hasOrder(List<Slice> slices, Comparator<Slice> order) {
        Set<Slice> distinct = new TreeSet<>(order);
        distinct.addAll(slices);
        return distinct.size() == slices.size();
    }

    /** The runs of advancing positions, in the order in which the images were made. */
    static List<Stack> sweeps(Stack stack) {
        return sweeps(stack, TIME);
    }

    private static List<Stack> ranks(Stack stack) {
        List<List<Slice>> ranks = new ArrayList<>();
        for (List<Slice> place : stack.places()) {
            List<Slice> ordered =
                    place.stream().sorted(TIME.thenComparing(NAME)).toList();
            for (int rank = 0; rank < ordered.size(); rank++) {
                if (rank == ranks.size()) {
                    ranks.add(new ArrayList<>());
                }
                ranks.get(rank).add(ordered.get(rank));
            }
        }
        return ranks.stream().map(rank -> stack.with(rank)).toList();
    }

    /** For one phase after another: a new one starts wherever the position stops advancing. */
    private static List<Stack> sweeps(Stack stack, Comparator<Slice> order) {
        List<Slice> ordered = stack.slices().stream().sorted(order).toList();
        double[] movesMm = IntStream.range(1, ordered.size())
                .mapToDouble(at -> stack.depthMm(ordered.get(at)) - stack.depthMm(ordered.get(at - 1)))
                .toArray();
        double direction = Arrays.stream(movesMm).map(Math::signum).sum() < 0 ? -1 : 1;
        List<Stack> sweeps = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= ordered.size(); end++) {
            if (end == ordered.size()
                    || movesMm[end - 1] * direction <= stack.plane().samePlaceMm()) {
                sweeps.add(stack.with(ordered.subList(start, end)));
                start = end;
            }
        }
        return sweeps;
    }

    /** For all phases of one position and then those of the next: the instance numbers cycle through the phases. */
    private static List<Stack> cycles(Stack stack) {
        int layers = stack.layers();
        List<Slice> full = Collections.max(stack.places(), Comparator.comparingInt(List::size));
        long start = instance(Collections.min(full, NUMBERING));
        boolean cyclic = stack.places().stream()
                .allMatch(place -> place.stream()
                                .map(slice -> Math.floorDiv(instance(slice) - start, layers))
                                .distinct()
                                .count()
                        == 1);
        // Each position must have a cycle to itself.
        long cycles = stack.slices().stream()
                .map(slice -> Math.floorDiv(instance(slice) - start, layers))
                .distinct()
                .count();
        return cyclic && cycles == stack.places().size()
                ? stack.groupedBy(Comparator.comparingInt(slice -> Math.floorMod(instance(slice) - start, layers)))
                : List.of();
    }

    private static long instance(Slice slice) {
        return (long) slice.acquisition().instance();
    }
}
