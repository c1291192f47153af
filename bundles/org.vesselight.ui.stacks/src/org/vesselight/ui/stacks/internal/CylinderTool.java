package org.vesselight.ui.stacks.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.vesselight.render.SlicePlane;
import org.vesselight.stacks.Cylinder;
import org.vesselight.transfer.Rgb;
import org.vesselight.volume.Vec3;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Outline;
import org.vesselight.workbench.PointerTool;

/** Draws a cylinder in two drags: its circle in one slice view, then its height in another (the paper's figure 3). */
final class CylinderTool implements PointerTool {
    static final Rgb COLOUR = Rgb.of(0x5fd4f5);

    private static final String DRAFT = "org.vesselight.ui.stacks.draft";
    /** A shorter drag is a slip of the mouse. */
    private static final double SHORTEST_DRAG_VOXELS = 2;

    private static final int CIRCLE_POINTS = 48;

    private final CaseModel model;
    private final Consumer<Cylinder> done;
    private final Optional<Cylinder> circle;

    private CylinderTool(CaseModel model, Consumer<Cylinder> done, Optional<Cylinder> circle) {
        this.model = model;
        this.done = done;
        this.circle = circle;
    }

    static void start(CaseModel model, Consumer<Cylinder> done) {
        model.tool().set(Optional.of(new CylinderTool(model, done, Optional.empty())));
    }

    static boolean isInUse(CaseModel model) {
        return model.tool().get().filter(CylinderTool.class::isInstance).isPresent();
    }

    static void clearDraft(CaseModel model) {
        model.setOutlines(DRAFT, List.of());
    }

    /** The two rims and four lines along the wall. */
    static List<Outline> outlines(Cylinder cylinder) {
        Vec3 half = cylinder.axis().times(cylinder.heightMm() / 2);
        List<Vec3> ring = IntStream.rangeClosed(0, CIRCLE_POINTS)
                .mapToObj(at -> cylinder.centre()
                        .plus(cylinder.spoke(2 * Math.PI * at / CIRCLE_POINTS).times(cylinder.radiusMm())))
                .toList();
        List<Outline> lines = new ArrayList<>();
        lines.add(new Outline(ring.stream().map(half::plus).toList(), COLOUR, ""));
        lines.add(new Outline(ring.stream().map(point -> point.minus(half)).toList(), COLOUR, ""));
        for (int at = 0; at < CIRCLE_POINTS; at += CIRCLE_POINTS / 4) {
            lines.add(new Outline(List.of(ring.get(at).minus(half), ring.get(at).plus(half)), COLOUR, ""));
        }
        return lines;
    }

    @Override
    public String hint() {
        return circle.isEmpty()
                ? "In a slice, drag from the organ's centre to beyond its edge"
                : "In another slice, drag from one end of the organ to the other";
    }

    @Override
    public void dragged(Vec3 from, Vec3 to, Vec3 sliceNormal, boolean finished) {
        SlicePlane plane = Arrays.stream(SlicePlane.values())
                .max(Comparator.comparingDouble(any -> Math.abs(any.normal().dot(sliceNormal))))
                .orElseThrow();
        Optional<Cylinder> base = circle.filter(drawn -> drawn.plane() != plane);
        double lengthMm =
                base.map(drawn -> Math.abs(to.minus(from).dot(drawn.axis()))).orElse(from.distanceTo(to));
        double voxelMm =
                model.volume().map(volume -> volume.grid().smallestSpacingMm()).orElse(1.0);
        Cylinder cylinder;
        try {
            cylinder = base.map(drawn -> new Cylinder(
                            drawn.plane(),
                            drawn.plane().onSlice(drawn.centre(), from.plus(to).times(0.5)),
                            drawn.radiusMm(),
                            lengthMm))
                    .orElseGet(() -> new Cylinder(plane, from, lengthMm, voxelMm));
        } catch (IllegalArgumentException e) {
            // The pointer has not moved yet.
            return;
        }
        model.setOutlines(DRAFT, outlines(cylinder));
        if (!finished || lengthMm < SHORTEST_DRAG_VOXELS * voxelMm) {
            return;
        }
        model.crosshair().set(cylinder.centre());
        if (base.isPresent()) {
            model.tool().set(Optional.empty());
            done.accept(cylinder);
        } else {
            model.tool().set(Optional.of(new CylinderTool(model, done, Optional.of(cylinder))));
        }
    }
}
