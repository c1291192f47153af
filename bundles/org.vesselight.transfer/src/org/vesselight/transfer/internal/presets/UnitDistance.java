package org.vesselight.transfer.internal.presets;

import java.util.ArrayList;
import java.util.List;
import org.vesselight.transfer.OpacityPoint;

/** Restates opacities for a format that has no unit distance: {@code a' = 1 - (1 - a)^(1 mm / unit)}. */
final class UnitDistance {
    /** How far a straight piece may stray from the true curve, as opacity over the original unit distance. */
    private static final double TOLERANCE = 0.004;

    private static final int MOST_HALVINGS = 6;

    private UnitDistance() {}

    /** The rule bends a straight ramp, so points are added along it. */
    static List<OpacityPoint> perMillimetre(List<OpacityPoint> points, double unitMm) {
        if (unitMm == 1) {
            return points;
        }
        List<OpacityPoint> converted = new ArrayList<>(List.of(convert(points.get(0), unitMm)));
        for (int i = 1; i < points.size(); i++) {
            follow(points.get(i - 1), points.get(i), unitMm, MOST_HALVINGS, converted);
        }
        return converted;
    }

    private static void follow(
            OpacityPoint from, OpacityPoint to, double unitMm, int halvings, List<OpacityPoint> into) {
        OpacityPoint middle = new OpacityPoint(from.value() / 2 + to.value() / 2, (from.opacity() + to.opacity()) / 2);
        double straight = (convert(from, unitMm).opacity() + convert(to, unitMm).opacity()) / 2;
        double error = Math.abs(1 - Math.pow(1 - straight, unitMm) - middle.opacity());
        if (halvings > 0 && from.value() < to.value() && error > TOLERANCE) {
            follow(from, middle, unitMm, halvings - 1, into);
            follow(middle, to, unitMm, halvings - 1, into);
        } else {
            into.add(convert(to, unitMm));
        }
    }

    private static OpacityPoint convert(OpacityPoint point, double unitMm) {
        return new OpacityPoint(point.value(), 1 - Math.pow(1 - point.opacity(), 1 / unitMm));
    }
}
