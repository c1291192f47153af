package org.vesselight.dicom.internal.series;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.vesselight.volume.Vec3;

/**
 * Parts parallel slices into stacks in which no position repeats. Geometry leads: an attribute splits a stack only if
 * that explains its repeated or uneven positions, so one that merely changes along a sound stack does not.
 */
final class StackSplitter {
    private static final int MIN_INTERLEAVED_PLACES = 3;
    private static final int MAX_STRAYS = 3;
    private static final double MIN_STATION_OFFSET_MM = 3;
    private static final double FOREIGN_THICKNESS_RATIO = 3;

    private final SetAside setAside;

    StackSplitter(SetAside setAside) {
        this.setAside = setAside;
    }

    /** Whether a few images are too few, beside a stack, to be a volume of their own. */
    static boolean isStray(int images, int stackSize) {
        return images <= MAX_STRAYS && images * MAX_STRAYS < stackSize;
    }

    List<Stack> split(Stack stack) {
        if (stack.places().size() == 1) {
            return List.of(stack);
        }
        Optional<List<Stack>> parts = firstThat(
                        stack, Dimension::decisive, found -> areLayers(stack, found) || areInterleaved(found))
                .or(() -> firstThat(stack, dimension -> dimension == Dimension.FIELD, StackSplitter::areStations))
                .or(() -> withoutStrays(stack));
        if (parts.isEmpty() && (stack.layers() > 1 || !stack.isRegular())) {
            parts = firstThat(
                            stack,
                            dimension -> dimension == Dimension.STACK,
                            found -> found.stream()
                                    .allMatch(part -> part.places().size() > 1))
                    .or(() -> joinedSlabs(stack, Dimension.ACQUISITION_NUMBER))
                    .or(() -> joinedSlabs(stack, Dimension.CLOCK))
                    .or(() -> firstThat(stack, dimension -> !dimension.decisive(), found -> areLayers(stack, found)))
                    .or(() -> stack.isRegular() ? Optional.empty() : shiftedPhases(stack));
        }
        if (parts.isPresent()) {
            return parts.get().stream().flatMap(part -> split(part).stream()).toList();
        }
        return (stack.layers() == 1 ? List.of(stack) : Phases.byOrder(stack))
                .stream().flatMap(part -> atVoids(part).stream()).toList();
    }

    private static Optional<List<Stack>> firstThat(
            Stack stack, Predicate<Dimension> tried, Predicate<List<Stack>> explains) {
        for (Dimension dimension : Dimension.values()) {
            List<Stack> parts = tried.test(dimension) ? dimension.parts(stack) : List.of();
            if (parts.size() > 1 && explains.test(parts)) {
                return Optional.of(dimension.labelled(parts));
            }
        }
        return Optional.empty();
    }

    /** Whether the parts lie on top of each other, and between them account for the repeats. */
    private static boolean areLayers(Stack whole, List<Stack> parts) {
        return parts.stream().mapToInt(Stack::layers).sum() <= whole.layers();
    }

    /** Whether the parts are regular stacks over much the same stretch, as phases are when the table moved a little. */
    private static boolean areInterleaved(List<Stack> parts) {
        Stack largest = largest(parts);
        return parts.stream()
                .allMatch(part -> part.places().size() >= MIN_INTERLEAVED_PLACES
                        && part.isRegular()
                        && part.overlapMm(largest) > part.lengthMm() / 2);
    }

    private static Stack largest(List<Stack> parts) {
        return Collections.max(parts, Comparator.comparingInt(Stack::size));
    }

    private static Optional<List<Stack>> shiftedPhases(Stack stack) {
        return firstThat(stack, dimension -> true, StackSplitter::areInterleaved)
                .or(() -> Optional.of(Phases.sweeps(stack))
                        .filter(sweeps -> sweeps.size() > 1 && areInterleaved(sweeps))
                        .map(Dimension.CLOCK::labelled));
    }

    /** Whether the parts are stacks of their own that lie to the side of each other, which a tilt's small steps do not. */
    private static boolean areStations(List<Stack> parts) {
        for (int at = 1; at < parts.size(); at++) {
            Vec3 offset = parts.get(at)
                    .first()
                    .position()
                    .minus(parts.get(at - 1).first().position());
            if (offset.cross(parts.get(at).plane().normal()).length() < MIN_STATION_OFFSET_MM) {
                return false;
            }
        }
        return parts.stream().allMatch(part -> part.places().size() >= MIN_INTERLEAVED_PLACES);
    }

    /** Sets aside a few images of another type or thickness, if they are plainly foreign or they alone spoil the stack. */
    private Optional<List<Stack>> withoutStrays(Stack stack) {
        boolean sound = stack.layers() == 1 && stack.isEven();
        for (Dimension dimension : List.of(Dimension.IMAGE_TYPE, Dimension.THICKNESS)) {
            List<Stack> parts = dimension.parts(stack);
            Stack main = largest(parts);
            boolean foreign = parts.stream().allMatch(part -> part == main || isForeign(part.first(), main.first()));
            boolean spoiling = !sound
                    && (main.isEven() || stack.layers() > main.layers() || !stack.isRegular() && main.isRegular());
            if (parts.size() > 1 && isStray(stack.size() - main.size(), main.size()) && (foreign || spoiling)) {
                parts.stream()
                        .filter(part -> part != main)
                        .forEach(part -> setAside.add(part.slices(), SetAside.STRAY));
                return Optional.of(List.of(main));
            }
        }
        return Optional.empty();
    }

    private static boolean isForeign(Slice image, Slice usual) {
        double usualMm = usual.acquisition().thicknessMm();
        return image.kind().type().startsWith("DERIVED") && usual.kind().type().startsWith("ORIGINAL")
                || usualMm > 0 && image.acquisition().thicknessMm() > FOREIGN_THICKNESS_RATIO * usualMm;
    }

    /** Joins slabs that overlap at their ends. Each gives way in the middle of the overlap, as its edge is the dimmest. */
    private Optional<List<Stack>> joinedSlabs(Stack stack, Dimension dimension) {
        List<Stack> slabs = dimension.parts(stack).stream()
                .sorted(Comparator.comparingDouble(Stack::startMm))
                .toList();
        for (int at = 1; at < slabs.size(); at++) {
            Stack before = slabs.get(at - 1);
            Stack slab = slabs.get(at);
            if (Math.min(before.size(), slab.size()) < MIN_INTERLEAVED_PLACES
                    || before.layers() > 1
                    || slab.layers() > 1
                    || before.overlapMm(slab) >= Math.min(before.lengthMm(), slab.lengthMm()) / 2) {
                return Optional.empty();
            }
        }
        List<Slice> kept = new ArrayList<>();
        List<Slice> covered = new ArrayList<>();
        for (int at = 0; at < slabs.size(); at++) {
            double fromMm = at == 0 ? Double.NEGATIVE_INFINITY : seamMm(slabs.get(at - 1), slabs.get(at));
            double toMm = at + 1 == slabs.size() ? Double.POSITIVE_INFINITY : seamMm(slabs.get(at), slabs.get(at + 1));
            for (Slice slice : slabs.get(at).slices()) {
                (stack.depthMm(slice) > fromMm && stack.depthMm(slice) <= toMm ? kept : covered).add(slice);
            }
        }
        setAside.add(covered, "it lies where two slabs overlap, and the other slab's slice is used");
        return covered.isEmpty()
                ? Optional.empty()
                : Optional.of(List.of(stack.with(kept).with(Stack.Origin::ofSlabs)));
    }

    private static double seamMm(Stack before, Stack after) {
        return (before.endMm() + after.startMm()) / 2 + before.plane().samePlaceMm() / 2;
    }

    /** Cuts a stack that is mostly gaps, which no resampling should bridge. */
    private static List<Stack> atVoids(Stack stack) {
        List<Stack> parts = new ArrayList<>();
        Deque<Stack> open = new ArrayDeque<>(List.of(stack));
        while (!open.isEmpty()) {
            Stack next = open.pop();
            if (SliceLayout.canResample(next)) {
                parts.add(next);
                continue;
            }
            double[] gapsMm = next.gapsMm();
            double cutMm = Arrays.stream(gapsMm).max().orElseThrow() / 2;
            int end = next.size();
            for (int start = end - 1; start >= 0; start--) {
                if (start == 0 || gapsMm[start - 1] >= cutMm) {
                    open.push(next.with(next.slices().subList(start, end)));
                    end = start;
                }
            }
        }
        return parts.stream().filter(part -> part.size() > 1).count() > 1 ? Dimension.STACK.labelled(parts) : parts;
    }
}
