package org.vesselight.vessels.internal;

import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/** A small weighted linear least-squares problem, gathered one equation at a time. */
final class LeastSquares {
    private final double[][] products;
    private final double[] targets;

    LeastSquares(int unknowns) {
        products = new double[unknowns][unknowns];
        targets = new double[unknowns];
    }

    /** Factors past the number of unknowns are ignored. */
    void add(double weight, double target, double... factors) {
        for (int row = 0; row < targets.length; row++) {
            double weighted = weight * factors[row];
            targets[row] += weighted * target;
            for (int column = 0; column < targets.length; column++) {
                products[row][column] += weighted * factors[column];
            }
        }
    }

    /** @param damping Marquardt's share that is added to the diagonal; empty if the equations leave an unknown open */
    Optional<double[]> solve(double damping) {
        RealMatrix matrix = new Array2DRowRealMatrix(products);
        for (int row = 0; row < targets.length; row++) {
            matrix.multiplyEntry(row, row, 1 + damping);
        }
        DecompositionSolver solver = new LUDecomposition(matrix).getSolver();
        return solver.isNonSingular()
                ? Optional.of(solver.solve(new ArrayRealVector(targets, false)).toArray())
                        .filter(values -> Double.isFinite(values[0]))
                : Optional.empty();
    }
}
