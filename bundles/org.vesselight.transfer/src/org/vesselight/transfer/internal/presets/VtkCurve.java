package org.vesselight.transfer.internal.presets;

import java.util.List;
import org.vesselight.transfer.ColourPoint;
import org.vesselight.transfer.OpacityPoint;
import org.vesselight.transfer.Rgb;

/** A curve as VTK, and so Slicer and ParaView, keeps it: rows of an intensity and then its opacity or its colour. */
record VtkCurve(List<double[]> rows) {
    /** A gradient opacity that changes nothing, as Slicer writes it. */
    private static final List<OpacityPoint> NEUTRAL = List.of(new OpacityPoint(0, 1), new OpacityPoint(255, 1));

    /** The width that a step is given, relative to the curve's largest intensity. */
    private static final double STEP_WIDTH = 1e-6;

    static VtkCurve ofOpacity(List<OpacityPoint> points) {
        return withoutSteps(points.stream()
                .map(point -> new double[] {point.value(), point.opacity()})
                .toList());
    }

    static VtkCurve ofGradientOpacity(List<OpacityPoint> points) {
        return ofOpacity(points.isEmpty() ? NEUTRAL : points);
    }

    static VtkCurve ofColours(List<ColourPoint> points) {
        return withoutSteps(points.stream()
                .map(point -> new double[] {
                    point.value(),
                    point.colour().red(),
                    point.colour().green(),
                    point.colour().blue()
                })
                .toList());
    }

    /** VTK keeps one point for each intensity, so the first of a pair moves down a little. The top end stays put. */
    private static VtkCurve withoutSteps(List<double[]> rows) {
        double largest =
                rows.stream().mapToDouble(row -> Math.abs(row[0])).max().orElse(0);
        double gap = STEP_WIDTH * (largest > 0 ? largest : 1);
        for (int i = rows.size() - 2; i >= 0; i--) {
            rows.get(i)[0] = Math.min(rows.get(i)[0], rows.get(i + 1)[0] - gap);
        }
        return new VtkCurve(rows);
    }

    List<OpacityPoint> opacity() {
        return rows.stream().map(row -> new OpacityPoint(row[0], row[1])).toList();
    }

    List<OpacityPoint> gradientOpacity() {
        return rows.stream().allMatch(row -> row[1] == 1) ? List.of() : opacity();
    }

    List<ColourPoint> colours() {
        return rows.stream()
                .map(row -> new ColourPoint(row[0], new Rgb(row[1], row[2], row[3])))
                .toList();
    }
}
