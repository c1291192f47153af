package org.vesselight.transfer.internal.presets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A point of a VTK curve with the shape of the stretch that follows it.
 *
 * @param row as in {@link VtkCurve}
 * @param midpoint the share of the stretch at which the curve is halfway
 * @param sharpness from 0, straight lines, to 1, a step
 */
record VtkNode(double[] row, double midpoint, double sharpness) {
    private static final double STRAIGHT_BELOW = 0.01;
    private static final double STEP_ABOVE = 0.99;

    /** Straight pieces for each half of a bent stretch. */
    private static final int PIECES = 8;

    /** The curve through the nodes, with its bends replaced by straight pieces. */
    static VtkCurve straightened(List<VtkNode> nodes) {
        List<VtkNode> sorted = nodes.stream()
                .sorted(Comparator.comparingDouble(node -> node.row[0]))
                .toList();
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < sorted.size(); i++) {
            rows.add(sorted.get(i).row);
            if (i + 1 < sorted.size()) {
                rows.addAll(sorted.get(i).rowsBefore(sorted.get(i + 1).row));
            }
        }
        return new VtkCurve(rows);
    }

    private List<double[]> rowsBefore(double[] next) {
        if (sharpness < STRAIGHT_BELOW) {
            return midpoint == 0.5 ? List.of() : List.of(between(next, midpoint, 0.5));
        }
        if (sharpness > STEP_ABOVE) {
            return List.of(between(next, midpoint, 0), between(next, midpoint, 1));
        }
        List<double[]> rows = new ArrayList<>();
        for (int piece = 1 - PIECES; piece < PIECES; piece++) {
            // Even steps in the sharpened parameter crowd the points where the curve is steep.
            double sharpened = Math.pow(1 - Math.abs(piece) / (double) PIECES, 2);
            double towardsMiddle = Math.pow(sharpened, 1 / (1 + 10 * sharpness));
            double along = piece < 0 ? midpoint * towardsMiddle : 1 - (1 - midpoint) * towardsMiddle;
            rows.add(between(next, along, hermite(piece < 0 ? sharpened / 2 : 1 - sharpened / 2)));
        }
        return rows;
    }

    /** The cubic from 0 to 1 whose slope at both ends is one minus the sharpness. */
    private double hermite(double t) {
        return t * t * (3 - 2 * t) + (1 - sharpness) * t * (1 - t) * (1 - 2 * t);
    }

    private double[] between(double[] next, double along, double risen) {
        double[] mixed = new double[row.length];
        for (int i = 0; i < row.length; i++) {
            mixed[i] = row[i] + (i == 0 ? along : risen) * (next[i] - row[i]);
        }
        return mixed;
    }
}
