package org.vesselight.grading;

import java.util.List;

/**
 * The statistics of one criterion. Only first showings count, except in {@code withinReaders}. A figure that the
 * grades cannot give is NaN.
 *
 * @param expected readers × cases × methods
 * @param graded how many of those have a number
 * @param cannotAssess how many were answered with "cannot assess"
 * @param pairs every pair of methods
 * @param curves every other method against the reference
 */
public record Analysis(
        String criterion,
        int expected,
        int graded,
        int cannotAssess,
        List<Summary> methods,
        Friedman friedman,
        List<Pair> pairs,
        List<Curve> curves,
        List<Agreement> betweenReaders,
        List<Agreement> withinReaders) {

    /**
     * A row of the ML-VRT thesis's Table 2, over all readers.
     *
     * @param counts of each step of the scale, from the lowest
     */
    public record Summary(
            String method,
            int n,
            double mean,
            double sd,
            double q1,
            double median,
            double q3,
            List<Integer> counts,
            int cannotAssess) {}

    /** @param cases those that some reader graded under every method */
    public record Friedman(int cases, double chiSquare, int degreesOfFreedom, double p) {}

    /**
     * Wilcoxon's signed-rank test of a method against an earlier one, case by case.
     *
     * @param better cases in which {@code method} has the higher grade
     * @param w the smaller rank sum
     * @param area under the visual grading characteristics curve; above 0.5 favours {@code method}
     */
    public record Pair(
            String method,
            String against,
            int better,
            int equal,
            int worse,
            double w,
            double p,
            double pHolm,
            double area) {}

    /**
     * Visual grading characteristics, with the area's 95 % bootstrap interval.
     *
     * @param points from (0, 0) to (1, 1); none if the two methods have no graded case in common
     */
    public record Curve(String method, String against, double area, double low, double high, List<Point> points) {}

    /** The shares of the reference's and of the method's grades that reach one step of the scale. */
    public record Point(double reference, double method) {}

    /**
     * Cohen's weighted kappa. Within a reader, both names are the same.
     *
     * @param n the pictures that have both grades
     * @param sameShare the share of them in which the two grades are equal
     */
    public record Agreement(String reader, String other, int n, double sameShare, double linear, double quadratic) {}

    public int notGraded() {
        return expected - graded - cannotAssess;
    }
}
