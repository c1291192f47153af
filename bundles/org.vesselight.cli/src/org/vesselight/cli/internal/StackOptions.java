package org.vesselight.cli.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.vesselight.cli.NumberList;
import org.vesselight.cli.UsageException;
import org.vesselight.render.SlicePlane;
import org.vesselight.stacks.CleanUp;
import org.vesselight.stacks.Cylinder;
import org.vesselight.stacks.Selection;
import org.vesselight.stacks.StackLayout;
import org.vesselight.stacks.StackSpec;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.Vec3;
import picocli.CommandLine.Option;

/** The options of the stack command that say which stack to build and what to select on it. */
final class StackOptions {
    enum Axis {
        X(SlicePlane.SAGITTAL),
        Y(SlicePlane.CORONAL),
        Z(SlicePlane.AXIAL);

        private final SlicePlane plane;

        Axis(SlicePlane plane) {
            this.plane = plane;
        }
    }

    @Option(
            names = "--axis",
            paramLabel = "x|y|z",
            description = "The patient axis of the stack, or of its cylinder (default: z, feet to head).")
    private Axis axis = Axis.Z;

    @Option(
            names = "--cylinder",
            paramLabel = "X,Y,Z,RADIUS,HEIGHT",
            description = "A cylinder round the organ, in LPS mm. It makes the stack radial.")
    private @Nullable String cylinder;

    @Option(
            names = "--layout",
            paramLabel = "LAYOUT",
            description = "radial, or axial, coronal or sagittal slices cropped to the cylinder.")
    private @Nullable StackLayout layout;

    @Option(names = "--no-interpolation", description = "Rebuild radial slices from the nearest voxels.")
    private boolean nearest;

    @Option(
            names = "--range",
            paramLabel = "LO,HI",
            description = "The intensities to select (default: the lobe that persists through the slices).")
    private @Nullable String range;

    @Option(
            names = "--stack-slices",
            paramLabel = "FIRST,LAST",
            description = "Select only in these slices of the stack, counted from 1.")
    private @Nullable String slices;

    @Option(
            names = "--clean-up",
            paramLabel = "none|largest|smooth",
            description =
                    "Keep the largest component, with smooth after smoothing and opening (default: smooth for a range proposed in a cylinder, otherwise none).")
    private @Nullable CleanUp cleanUp;

    StackSpec spec() {
        StackLayout chosen = layout;
        StackLayout usual = cylinder == null ? StackLayout.parallelTo(axis.plane) : StackLayout.RADIAL;
        return checked(() -> new StackSpec(
                chosen == null ? usual : chosen,
                numbers("--cylinder", cylinder, 5)
                        .map(at -> new Cylinder(axis.plane, new Vec3(at[0], at[1], at[2]), at[3], at[4])),
                !nearest));
    }

    Optional<Selection> range() {
        return checked(() -> numbers("--range", range, 2).map(ends -> Selection.of(ends[0], ends[1])));
    }

    Optional<SliceRange> slices() {
        return numbers("--stack-slices", slices, 2).map(ends -> {
            if (ends[0] < 1 || ends[0] > ends[1] || ends[0] != (int) ends[0] || ends[1] != (int) ends[1]) {
                throw new UsageException("--stack-slices takes a first and a last slice, counted from 1");
            }
            return new SliceRange((int) ends[0], (int) ends[1]);
        });
    }

    CleanUp cleanUp() {
        CleanUp chosen = cleanUp;
        return chosen != null ? chosen : range == null && cylinder != null ? CleanUp.SMOOTH : CleanUp.NONE;
    }

    private static Optional<double[]> numbers(String option, @Nullable String text, int count) {
        return text == null ? Optional.empty() : Optional.of(NumberList.parse(option, text, count));
    }

    private static <T> T checked(Supplier<T> value) {
        try {
            return value.get();
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }
}
