package org.vesselight.dicom.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Vec3;

/** Says what is unusual about a stack, and where. Slice numbers are those of the volume, from 1. */
final class StackWarnings {
    private static final double TILT_DEGREES = 0.5;
    private static final int PLACES_NAMED = 4;

    private final SliceLayout layout;
    private final Stack stack;

    private StackWarnings(SliceLayout layout) {
        this.layout = layout;
        stack = layout.stack();
    }

    static List<String> of(SliceLayout layout) {
        StackWarnings about = new StackWarnings(layout);
        List<String> warnings = new ArrayList<>();
        layout.stack().plane().assumed().forEach(assumed -> warnings.add(assumed.warning()));
        about.addGeometry(warnings);
        about.addContent(warnings);
        return warnings;
    }

    private void addGeometry(List<String> warnings) {
        int gaps = stack.size() - 1;
        if (layout.hasOnlyHoles()) {
            places(
                            gaps,
                            at -> missingAfter(at) > 0 && !layout.isBlankAfter(at),
                            at -> missingAfter(at) + " " + between(at))
                    .ifPresent(where -> warnings.add(
                            "Missing slices: " + where + ". They are interpolated from their neighbours."));
        } else {
            String where = places(
                            gaps,
                            at -> at == 0
                                    || Math.abs(layout.gapAfterMm(at) - layout.gapAfterMm(at - 1))
                                            > stack.toleranceMm(layout.stepMm()),
                            at -> alongStack(layout.gapAfterMm(at)) + " mm from " + place(at))
                    .orElse("");
            warnings.add("Uneven slice spacing: steps of " + where + ". Resampled to " + alongStack(layout.stepMm())
                    + " mm with every slice in its true place.");
        }
        places(gaps, layout::isBlankAfter, this::between)
                .ifPresent(where -> warnings.add(
                        "Missing slices " + where + ". The gap is too wide to interpolate and is left blank."));
        places(gaps + 1, at -> !layout.shift(at).equals(Vec3.ZERO), this::place)
                .ifPresent(where -> warnings.add("Slices lie to the side of the stack at " + where
                        + ". They are resampled into their true place."));
        double tilt = Math.toDegrees(Math.acos(
                Math.min(1, layout.grid().stepK().unit().dot(stack.plane().normal()))));
        if (tilt > TILT_DEGREES) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "Gantry tilt of %.1f degrees in all slices. The grid is sheared to keep every voxel in its true place.",
                    tilt));
        }
    }

    private void addContent(List<String> warnings) {
        if (stack.size() == 1) {
            warnings.add("A single slice, not a 3D volume.");
        }
        if (stack.origin().joined()) {
            warnings.add("Joined from slabs that overlap at their ends; the brightness may change at the seams.");
        }
        if (stack.origin().ambiguous()) {
            warnings.add(
                    "Positions repeat and the files do not say which phase each slice belongs to, so this volume may mix phases.");
        }
        if (stack.slices().stream().anyMatch(slice -> slice.frames().lossy())) {
            warnings.add("Lossy compression: the values are not exactly those that were measured.");
        }
        if (stack.first().values().inverted()) {
            warnings.add("Stored as MONOCHROME1; the values are inverted so that high is bright.");
        }
    }

    /** A distance between planes as the spacing states it, which under a tilt is longer. */
    private String alongStack(double depthMm) {
        return Numbers.brief(depthMm / layout.stepMm() * layout.grid().stepK().length());
    }

    private int missingAfter(int slice) {
        return (int) (layout.planeOf(slice + 1) - layout.planeOf(slice)) - 1;
    }

    private String between(int slice) {
        return "between " + place(slice) + " and " + place(slice + 1);
    }

    private String place(int slice) {
        int axis = stack.plane().mainAxis();
        return "slice " + (Math.round(layout.planeOf(slice)) + 1) + " (" + "xyz".charAt(axis) + " = "
                + Numbers.brief(stack.slices().get(slice).position().get(axis)) + " mm)";
    }

    private static Optional<String> places(int count, IntPredicate affected, IntFunction<String> describe) {
        int[] found = IntStream.range(0, count).filter(affected).toArray();
        String named =
                Arrays.stream(found).limit(PLACES_NAMED).mapToObj(describe).collect(Collectors.joining(", "));
        String rest = found.length > PLACES_NAMED ? " and in " + (found.length - PLACES_NAMED) + " more places" : "";
        return found.length == 0 ? Optional.empty() : Optional.of(named + rest);
    }
}
