package org.vesselight.dicom.internal.series;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vesselight.dicom.internal.series.ImageKind.Role;
import org.vesselight.volume.SkippedFile;
import org.vesselight.volume.Vec3;

/** Sorts the slices of one series into stacks, and sets aside those that belong to none. */
final class SeriesAssembler {
    /** Keeps the search linear in a series where every image has its own orientation. */
    private static final int RECENT_PLANES = 256;

    /** Anonymisers can give every file one UID, so a copy must agree in everything else as well. */
    private record Fingerprint(
            String uid, int frame, Vec3 position, Plane plane, ImageKind kind, Acquisition acquisition) {}

    private final SetAside setAside;

    SeriesAssembler(SetAside setAside) {
        this.setAside = setAside;
    }

    List<Stack> assemble(List<Slice> series) {
        List<Slice> slices = withoutCompanions(withoutCopies(series));
        List<Stack> planes = withoutStrayPlanes(byPlane(slices));
        List<Stack> stacks = new ArrayList<>();
        for (Stack plane : planes) {
            Stack named = planes.size() > 1
                    ? plane.with(origin -> origin.labelled(plane.plane().label()))
                    : plane;
            List<Stack> components =
                    named.groupedBy(Comparator.comparing(slice -> slice.kind().component()));
            for (Stack component : components) {
                String label = component.first().kind().component().label();
                stacks.addAll(new StackSplitter(setAside)
                        .split(components.size() > 1 ? component.with(origin -> origin.labelled(label)) : component));
            }
        }
        return slices.size() == 1 ? stacks : volumesAmong(stacks);
    }

    private List<Slice> withoutCopies(List<Slice> series) {
        Map<Fingerprint, Slice> originals = new HashMap<>();
        List<Slice> kept = new ArrayList<>();
        for (Slice slice : series) {
            Fingerprint print = new Fingerprint(
                    slice.instanceUid(),
                    slice.frame(),
                    slice.position(),
                    slice.plane(),
                    slice.kind(),
                    slice.acquisition());
            Slice original = slice.instanceUid().isEmpty() ? null : originals.putIfAbsent(print, slice);
            if (original == null) {
                kept.add(slice);
            } else {
                setAside.add(
                        List.of(slice),
                        SkippedFile.DUPLICATE + original.location().shown().getFileName());
            }
        }
        return kept;
    }

    /** Localisers and projections that say what they are, in a series that has slices too. */
    private List<Slice> withoutCompanions(List<Slice> slices) {
        List<Slice> plain = inRole(slices, Role.SLICE);
        if (plain.size() < 2) {
            return slices;
        }
        setAside.add(inRole(slices, Role.LOCALISER), "a localiser inside a series of slices");
        setAside.add(inRole(slices, Role.PROJECTION), "a projection (MIP) inside a series of slices");
        return plain;
    }

    private static List<Slice> inRole(List<Slice> slices, Role role) {
        return slices.stream().filter(slice -> slice.kind().role() == role).toList();
    }

    /** The largest first. */
    private static List<Stack> byPlane(List<Slice> slices) {
        List<List<Slice>> groups = new ArrayList<>();
        for (Slice slice : slices) {
            int oldest = Math.max(0, groups.size() - RECENT_PLANES);
            int at = groups.size() - 1;
            while (at >= oldest && !groups.get(at).get(0).plane().matches(slice.plane())) {
                at--;
            }
            if (at < oldest) {
                at = groups.size();
                groups.add(new ArrayList<>());
            }
            groups.get(at).add(slice);
        }
        return groups.stream()
                .map(group -> new Stack(group.get(0).plane(), group, Stack.Origin.WHOLE))
                .sorted(Comparator.comparingInt((Stack stack) -> -stack.size())
                        .thenComparingInt(stack -> -stack.plane().mainAxis())
                        .thenComparingDouble(Stack::startMm))
                .toList();
    }

    private List<Stack> withoutStrayPlanes(List<Stack> planes) {
        int largest = planes.get(0).size();
        List<Stack> kept = new ArrayList<>();
        for (Stack plane : planes) {
            if (plane.size() == 1 && largest > 1 || StackSplitter.isStray(plane.size(), largest)) {
                setAside.add(plane.slices(), SetAside.STRAY);
            } else {
                kept.add(plane);
            }
        }
        return kept;
    }

    private List<Stack> volumesAmong(List<Stack> stacks) {
        List<Stack> volumes =
                stacks.stream().filter(stack -> stack.places().size() > 1).toList();
        for (Stack stack : stacks) {
            if (stack.size() > 1 && stack.places().size() == 1) {
                setAside.add(
                        stack.slices(), "not a volume: " + stack.size() + " images of its series lie at one position");
            } else if (stack.size() == 1) {
                setAside.add(
                        stack.slices(),
                        volumes.isEmpty()
                                ? "not a volume: the images of its series form no stack, as with localisers and rotating projections"
                                : SetAside.STRAY);
            }
        }
        return volumes;
    }
}
