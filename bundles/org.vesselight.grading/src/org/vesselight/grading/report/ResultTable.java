package org.vesselight.grading.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.vesselight.grading.Analysis;
import org.vesselight.grading.GradeTable;
import org.vesselight.grading.Scale;
import org.vesselight.grading.internal.GradeLog;
import org.vesselight.grading.internal.Names;
import org.vesselight.grading.internal.VisualGrading;
import org.vesselight.volume.Numbers;

/**
 * Results in words and rounded figures, the same in the terminal, the workbench and the page.
 *
 * @param explanation how the figures were made, or why there are none
 * @param textColumns how many of the leading columns hold text and not figures
 */
public record ResultTable(
        String title, String explanation, int textColumns, List<String> header, List<List<String>> rows) {
    private static final double SMALLEST_P = 0.0001;

    /** The thesis's table: mean, SD and quartiles. */
    public static ResultTable summary(Analysis analysis) {
        List<List<String>> rows = new ArrayList<>();
        for (Analysis.Summary each : analysis.methods()) {
            rows.add(List.of(
                    each.method(),
                    "" + each.n(),
                    fixed(each.mean(), 2),
                    fixed(each.sd(), 2),
                    Numbers.brief(each.q1()),
                    Numbers.brief(each.median()),
                    Numbers.brief(each.q3())));
        }
        return new ResultTable(
                "Grades", missing(analysis), 1, List.of("Method", "n", "Mean", "SD", "Q1", "Median", "Q3"), rows);
    }

    private static String missing(Analysis analysis) {
        if (analysis.graded() == analysis.expected()) {
            return "No grade is missing: " + analysis.graded() + " of " + analysis.expected() + " were given.";
        }
        return analysis.graded() + " of " + analysis.expected() + " grades were given; " + analysis.cannotAssess()
                + " could not be assessed and " + analysis.notGraded() + " had no answer. Missing grades are left out,"
                + " never filled in, and each test uses the cases that are complete for it.";
    }

    public static ResultTable distribution(Analysis analysis, Scale scale) {
        List<String> header = new ArrayList<>(List.of("Method"));
        IntStream.rangeClosed(scale.lowest(), scale.highest()).forEach(grade -> header.add("" + grade));
        header.add("Cannot assess");
        List<List<String>> rows = new ArrayList<>();
        for (Analysis.Summary each : analysis.methods()) {
            List<String> row = new ArrayList<>(List.of(each.method()));
            each.counts().forEach(count -> row.add("" + count));
            row.add("" + each.cannotAssess());
            rows.add(row);
        }
        return new ResultTable("Distribution", "How often each grade was given.", 1, header, rows);
    }

    /** Friedman's test in a sentence. */
    public static String friedman(Analysis analysis) {
        Analysis.Friedman test = analysis.friedman();
        if (Double.isNaN(test.p())) {
            return "Friedman's test needs two methods, two cases graded under every method, and grades that differ.";
        }
        return "Friedman's test over " + Names.counted(test.cases(), "complete case") + ": chi-square "
                + fixed(test.chiSquare(), 3) + ", df " + test.degreesOfFreedom() + ", p " + probability(test.p()) + ".";
    }

    public static ResultTable pairs(Analysis analysis) {
        List<List<String>> rows = new ArrayList<>();
        for (Analysis.Pair each : analysis.pairs()) {
            rows.add(List.of(
                    each.method(),
                    each.against(),
                    "" + each.better(),
                    "" + each.equal(),
                    "" + each.worse(),
                    Numbers.brief(each.w()),
                    probability(each.p()),
                    probability(each.pHolm()),
                    fixed(each.area(), 4)));
        }
        return new ResultTable(
                "Pairwise tests",
                "Wilcoxon's signed-rank test on cases, with readers averaged: equal cases dropped, normal approximation"
                        + " corrected for ties, two-sided. Holm's correction covers all pairs. With fewer than about"
                        + " ten unequal cases, p is rough.",
                2,
                List.of("Method", "Against", "Better", "Equal", "Worse", "W", "p", "p (Holm)", "VGC area"),
                rows);
    }

    public static ResultTable curves(Analysis analysis) {
        List<List<String>> rows = new ArrayList<>();
        for (Analysis.Curve each : analysis.curves()) {
            rows.add(List.of(each.method(), each.against(), fixed(each.area(), 4), interval(each)));
        }
        return new ResultTable(
                "Visual grading characteristics",
                "An area above 0.5 favours the method over the reference. The interval comes from "
                        + VisualGrading.RESAMPLES + " resamples of whole cases, holds for these readers, and is not"
                        + " corrected for the number of methods.",
                2,
                List.of("Method", "Against", "Area", "95 % interval"),
                rows);
    }

    static String interval(Analysis.Curve curve) {
        return Double.isNaN(curve.low()) ? "-" : fixed(curve.low(), 2) + " to " + fixed(curve.high(), 2);
    }

    public static ResultTable agreement(Analysis analysis) {
        List<List<String>> rows = new ArrayList<>();
        analysis.betweenReaders().forEach(each -> rows.add(agreementRow(each, each.other())));
        analysis.withinReaders().forEach(each -> rows.add(agreementRow(each, "own repeats")));
        return new ResultTable(
                "Agreement",
                "Cohen's weighted kappa: 1 is full agreement and 0 is chance."
                        + (analysis.betweenReaders().isEmpty() ? " No picture has grades from two readers." : "")
                        + (analysis.withinReaders().isEmpty() ? " No reader has graded a repeat." : ""),
                2,
                List.of("Reader", "With", "Pictures", "Same grade", "Kappa (linear)", "Kappa (quadratic)"),
                rows);
    }

    private static List<String> agreementRow(Analysis.Agreement each, String other) {
        return List.of(
                each.reader(),
                other,
                "" + each.n(),
                fixed(100 * each.sameShare(), 0) + " %",
                fixed(each.linear(), 3),
                fixed(each.quadratic(), 3));
    }

    /** One row for each picture that has a comment. */
    public static ResultTable comments(GradeTable table) {
        List<List<String>> rows = table.grades().stream()
                .filter(grade -> !grade.comment().isEmpty())
                .sorted(GradeLog.designOrder(table))
                .map(grade -> List.of(
                        grade.showing().reader(),
                        grade.showing().caseName(),
                        grade.showing().method(),
                        grade.comment()))
                .distinct()
                .toList();
        return new ResultTable(
                "Comments",
                rows.isEmpty() ? "No reader has left a comment." : "As the readers wrote them.",
                4,
                List.of("Reader", "Case", "Method", "Comment"),
                rows);
    }

    private static String probability(double p) {
        return p < SMALLEST_P ? "< 0.0001" : fixed(p, p < 0.1 ? 4 : 3);
    }

    static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : "-";
    }
}
