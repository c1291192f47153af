package org.vesselight.grading.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.vesselight.grading.Analysis;
import org.vesselight.volume.Progress;

/**
 * Visual grading characteristics (Båth and Månsson 2007) of one method against another. A reader's case counts only if
 * it has a grade under both, so that a missing hard case cannot flatter one of them.
 */
public final class VisualGrading {
    public static final int RESAMPLES = 2000;

    /** A reader's steps for one case; {@code caseIndex} counts only the cases that some reader has paired. */
    private record Paired(int caseIndex, int reference, int method) {}

    /** One reader's counts of each step. */
    private record Tally(double[] reference, double[] method, double total) {
        /** P(method > reference) + P(method = reference) / 2. */
        double area() {
            double wins = 0;
            double below = 0;
            for (int step = 0; step < method.length; step++) {
                wins += method[step] * (below + reference[step] / 2);
                below += reference[step];
            }
            return wins / (total * total);
        }

        double shareFrom(double[] counts, int step) {
            return Arrays.stream(counts, step, counts.length).sum() / total;
        }
    }

    private final List<List<Paired>> byReader = new ArrayList<>();
    private final int steps;
    private final int[] eachCaseOnce;

    VisualGrading(StepGrid grid, int reference, int method) {
        steps = grid.steps();
        for (int reader = 0; reader < grid.readers(); reader++) {
            byReader.add(new ArrayList<>());
        }
        int cases = 0;
        for (int caseIndex = 0; caseIndex < grid.cases(); caseIndex++) {
            boolean used = false;
            for (int reader = 0; reader < grid.readers(); reader++) {
                int[] row = grid.row(reader, caseIndex);
                if (row[reference] >= 0 && row[method] >= 0) {
                    byReader.get(reader).add(new Paired(cases, row[reference], row[method]));
                    used = true;
                }
            }
            cases += used ? 1 : 0;
        }
        eachCaseOnce = new int[cases];
        Arrays.fill(eachCaseOnce, 1);
    }

    /** Each reader's area, averaged. */
    double area() {
        return area(eachCaseOnce);
    }

    Analysis.Curve curve(String method, String against, long seed, Progress progress) {
        int cases = eachCaseOnce.length;
        if (cases < 2) {
            return new Analysis.Curve(method, against, area(), Double.NaN, Double.NaN, points());
        }
        Random random = new Random(seed);
        double[] areas = new double[RESAMPLES];
        for (int resample = 0; resample < RESAMPLES; resample++) {
            progress.checkCancelled();
            int[] timesDrawn = new int[cases];
            for (int draw = 0; draw < cases; draw++) {
                timesDrawn[random.nextInt(cases)]++;
            }
            areas[resample] = area(timesDrawn);
        }
        return new Analysis.Curve(method, against, area(), percentile(areas, 2.5), percentile(areas, 97.5), points());
    }

    /** R's default (type 7), which is also what the thesis's quartiles are. */
    static double percentile(double[] values, double percent) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(values, percent);
    }

    private double area(int[] timesDrawn) {
        return mean(tallies(timesDrawn), Tally::area);
    }

    private List<Analysis.Point> points() {
        List<Tally> tallies = tallies(eachCaseOnce);
        List<Analysis.Point> points = new ArrayList<>();
        for (int step = steps; step >= 0 && !tallies.isEmpty(); step--) {
            int from = step;
            points.add(new Analysis.Point(
                    mean(tallies, tally -> tally.shareFrom(tally.reference(), from)),
                    mean(tallies, tally -> tally.shareFrom(tally.method(), from))));
        }
        return List.copyOf(points);
    }

    private static double mean(List<Tally> tallies, ToDoubleFunction<Tally> figure) {
        double sum = 0;
        for (Tally tally : tallies) {
            sum += figure.applyAsDouble(tally);
        }
        return sum / tallies.size();
    }

    private List<Tally> tallies(int[] timesDrawn) {
        List<Tally> tallies = new ArrayList<>();
        for (List<Paired> pairs : byReader) {
            double[] reference = new double[steps];
            double[] method = new double[steps];
            int total = 0;
            for (Paired pair : pairs) {
                int weight = timesDrawn[pair.caseIndex()];
                reference[pair.reference()] += weight;
                method[pair.method()] += weight;
                total += weight;
            }
            if (total > 0) {
                tallies.add(new Tally(reference, method, total));
            }
        }
        return tallies;
    }
}
