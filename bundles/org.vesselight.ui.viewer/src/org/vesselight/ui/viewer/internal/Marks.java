package org.vesselight.ui.viewer.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.vesselight.render.Annotations;
import org.vesselight.render.Camera;
import org.vesselight.render.Pen;
import org.vesselight.render.Ruler;
import org.vesselight.render.SlicePlane;
import org.vesselight.transfer.Rgb;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Outline;

/** The rulers and outlines of a case, for a view or an export. */
record Marks(List<Ruler> rulers, List<Outline> outlines) {
    static final Marks NONE = new Marks(List.of(), List.of());

    private static final double RING_RADIUS = 9;
    private static final double NEAR_SLICES = 2.5;

    static Marks of(CaseModel model) {
        return new Marks(
                model.rulers().get(),
                model.outlines().get().values().stream().flatMap(List::stream).toList());
    }

    /** The rulers that lie in a slice, the single points that lie near it, and all lines. */
    Marks inSlice(SlicePlane plane, Grid grid, Vec3 through) {
        ToDoubleFunction<Vec3> slicesAway =
                lps -> Math.abs(lps.minus(through).dot(plane.normal())) / plane.spacingMm(grid);
        return new Marks(
                rulers.stream()
                        .filter(ruler ->
                                Math.max(slicesAway.applyAsDouble(ruler.from()), slicesAway.applyAsDouble(ruler.to()))
                                        < 0.501)
                        .toList(),
                outlines.stream()
                        .filter(line -> line.points().size() != 1
                                || slicesAway.applyAsDouble(line.points().get(0)) <= NEAR_SLICES)
                        .toList());
    }

    void paint(Pen pen, Camera camera) {
        for (Outline outline : outlines) {
            paintLine(pen, camera, outline.points(), outline.colour(), 1.4);
            outline.points().stream()
                    .findFirst()
                    .flatMap(first -> Annotations.place(pen, camera, first))
                    .ifPresent(at -> {
                        if (outline.points().size() == 1) {
                            pen.edgedStroke(outline.colour(), 1.6, Pen.circle(at.x(), at.y(), RING_RADIUS));
                        }
                        pen.text(
                                outline.colour(),
                                outline.label(),
                                at.x() + RING_RADIUS + 3,
                                at.y() - RING_RADIUS,
                                Pen.Anchor.LEFT);
                    });
        }
        rulers.forEach(ruler -> Annotations.paintRuler(pen, camera, ruler));
    }

    /** A line through patient positions, broken where it passes behind the camera. */
    static void paintLine(Pen pen, Camera camera, List<Vec3> points, Rgb colour, double thickness) {
        double[] xy = new double[2 * points.size()];
        int filled = 0;
        for (int index = 0; index <= points.size(); index++) {
            Optional<Vec3> at =
                    index < points.size() ? Annotations.place(pen, camera, points.get(index)) : Optional.empty();
            if (at.isPresent()) {
                xy[filled++] = at.get().x();
                xy[filled++] = at.get().y();
            } else {
                if (filled >= 4) {
                    pen.stroke(colour, thickness, Arrays.copyOf(xy, filled));
                }
                filled = 0;
            }
        }
    }
}
