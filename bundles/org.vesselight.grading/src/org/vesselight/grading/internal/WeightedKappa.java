package org.vesselight.grading.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.vesselight.grading.Analysis;

/** Cohen's weighted kappa (1968) of two gradings of the same pictures. Weights follow the steps of the whole scale. */
public final class WeightedKappa {
    private final int[][] counts;
    private final int[] first;
    private final int[] second;
    private int total;

    public WeightedKappa(int steps) {
        counts = new int[steps][steps];
        first = new int[steps];
        second = new int[steps];
    }

    /** Adds one picture's two steps, unless either is missing (negative). */
    public void add(int firstStep, int secondStep) {
        if (firstStep >= 0 && secondStep >= 0) {
            counts[firstStep][secondStep]++;
            first[firstStep]++;
            second[secondStep]++;
            total++;
        }
    }

    /** Empty if no picture had both grades. */
    public Optional<Analysis.Agreement> agreement(String reader, String other) {
        double same = IntStream.range(0, counts.length)
                .map(step -> counts[step][step])
                .sum();
        return total == 0
                ? Optional.empty()
                : Optional.of(new Analysis.Agreement(reader, other, total, same / total, kappa(1), kappa(2)));
    }

    private double kappa(int power) {
        double observed = 0;
        double byChance = 0;
        for (int row = 0; row < counts.length; row++) {
            for (int column = 0; column < counts.length; column++) {
                double weight = Math.pow(Math.abs(row - column), power);
                observed += weight * counts[row][column];
                byChance += weight * first[row] * second[column] / total;
            }
        }
        return 1 - observed / byChance;
    }
}
