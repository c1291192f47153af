package org.vesselight.grading.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.vesselight.grading.Analysis;
import org.vesselight.grading.GradeTable;
import org.vesselight.volume.Progress;

/**
 * The statistics of one criterion. The case is the unit of every test: readers' grades of one case are averaged first,
 * since they are not independent evidence about the methods.
 */
public final class Analyser {
    private final GradeTable table;
    private final String criterion;
    private final List<String> methods;
    private final StepGrid grid;

    public Analyser(GradeTable table, String criterion) {
        this.table = table;
        this.criterion = criterion;
        methods = table.methods();
        grid = new StepGrid(table, criterion, 1);
    }

    public Analysis run(String reference, Progress progress) {
        List<Analysis.Summary> summaries =
                IntStream.range(0, methods.size()).mapToObj(this::summary).toList();
        List<Analysis.Curve> curves = new ArrayList<>();
        for (int method = 0; method < methods.size(); method++) {
            progress.advance(method / (double) methods.size(), "Comparing methods");
            if (!methods.get(method).equals(reference)) {
                curves.add(new VisualGrading(grid, methods.indexOf(reference), method)
                        .curve(methods.get(method), reference, table.protocol().seed(), progress));
            }
        }
        return new Analysis(
                criterion,
                grid.readers() * grid.cases() * methods.size(),
                summaries.stream().mapToInt(Analysis.Summary::n).sum(),
                summaries.stream().mapToInt(Analysis.Summary::cannotAssess).sum(),
                summaries,
                friedman(),
                pairs(progress),
                List.copyOf(curves),
                betweenReaders(),
                withinReaders());
    }

    private Analysis.Summary summary(int method) {
        int[] steps = grid.column(method);
        int lowest = table.protocol().scale().lowest();
        double[] grades = Arrays.stream(steps)
                .filter(step -> step >= 0)
                .mapToDouble(step -> step + lowest)
                .toArray();
        IntUnaryOperator count = wanted ->
                (int) Arrays.stream(steps).filter(step -> step == wanted).count();
        return new Analysis.Summary(
                methods.get(method),
                grades.length,
                Arrays.stream(grades).average().orElse(Double.NaN),
                grades.length < 2 ? Double.NaN : new DescriptiveStatistics(grades).getStandardDeviation(),
                VisualGrading.percentile(grades, 25),
                VisualGrading.percentile(grades, 50),
                VisualGrading.percentile(grades, 75),
                IntStream.range(0, grid.steps()).map(count).boxed().toList(),
                count.applyAsInt(StepGrid.CANNOT_ASSESS));
    }

    /** Sums rank as means do, and stay exact. */
    private Analysis.Friedman friedman() {
        List<double[]> blocks = new ArrayList<>();
        for (int caseIndex = 0; caseIndex < grid.cases(); caseIndex++) {
            double[] sums = new double[methods.size()];
            boolean complete = false;
            for (int reader = 0; reader < grid.readers(); reader++) {
                int[] row = grid.row(reader, caseIndex);
                if (Arrays.stream(row).allMatch(step -> step >= 0)) {
                    Arrays.setAll(sums, method -> sums[method] + row[method]);
                    complete = true;
                }
            }
            if (complete) {
                blocks.add(sums);
            }
        }
        return RankTests.friedman(blocks, methods.size());
    }

    private List<Analysis.Pair> pairs(Progress progress) {
        List<DoubleFunction<Analysis.Pair>> awaitingHolm = new ArrayList<>();
        DoubleStream.Builder unadjusted = DoubleStream.builder();
        for (int against = 0; against < methods.size(); against++) {
            for (int method = against + 1; method < methods.size(); method++) {
                progress.checkCancelled();
                double[] differences = differences(against, method);
                RankTests.SignedRank test = RankTests.wilcoxon(differences);
                int better = (int)
                        Arrays.stream(differences).filter(value -> value > 0).count();
                int worse = (int)
                        Arrays.stream(differences).filter(value -> value < 0).count();
                int equal = differences.length - better - worse;
                double area = new VisualGrading(grid, against, method).area();
                String name = methods.get(method);
                String other = methods.get(against);
                unadjusted.add(test.p());
                awaitingHolm.add(
                        holm -> new Analysis.Pair(name, other, better, equal, worse, test.w(), test.p(), holm, area));
            }
        }
        double[] adjusted = RankTests.holm(unadjusted.build().toArray());
        return IntStream.range(0, adjusted.length)
                .mapToObj(at -> awaitingHolm.get(at).apply(adjusted[at]))
                .toList();
    }

    /** One division of whole numbers, so that equal means are equal bit for bit and rank as ties. */
    private double[] differences(int against, int method) {
        DoubleStream.Builder differences = DoubleStream.builder();
        for (int caseIndex = 0; caseIndex < grid.cases(); caseIndex++) {
            int sum = 0;
            int readers = 0;
            for (int reader = 0; reader < grid.readers(); reader++) {
                int[] row = grid.row(reader, caseIndex);
                if (row[against] >= 0 && row[method] >= 0) {
                    sum += row[method] - row[against];
                    readers++;
                }
            }
            if (readers > 0) {
                differences.add(sum / (double) readers);
            }
        }
        return differences.build().toArray();
    }

    private List<Analysis.Agreement> betweenReaders() {
        List<Analysis.Agreement> found = new ArrayList<>();
        for (int reader = 0; reader < grid.readers(); reader++) {
            for (int other = reader + 1; other < grid.readers(); other++) {
                agreement(reader, grid, other).ifPresent(found::add);
            }
        }
        return List.copyOf(found);
    }

    private List<Analysis.Agreement> withinReaders() {
        StepGrid repeats = new StepGrid(table, criterion, 2);
        return IntStream.range(0, grid.readers())
                .boxed()
                .flatMap(reader -> agreement(reader, repeats, reader).stream())
                .toList();
    }

    private Optional<Analysis.Agreement> agreement(int reader, StepGrid otherGrid, int other) {
        WeightedKappa kappa = new WeightedKappa(grid.steps());
        for (int caseIndex = 0; caseIndex < grid.cases(); caseIndex++) {
            for (int method = 0; method < methods.size(); method++) {
                kappa.add(grid.row(reader, caseIndex)[method], otherGrid.row(other, caseIndex)[method]);
            }
        }
        return kappa.agreement(table.readers().get(reader), table.readers().get(other));
    }
}
