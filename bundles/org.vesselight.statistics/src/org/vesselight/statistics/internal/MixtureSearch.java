package org.vesselight.statistics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.special.Gamma;
import org.vesselight.statistics.GammaClass;
import org.vesselight.statistics.GammaFit;

/** One climb of the likelihood of a gamma mixture, in the unit range of {@link GroupedValues}. Not thread-safe. */
public final class MixtureSearch {
    private static final double RAREST = 1e-6;
    private static final double LOWEST_MEAN = 1e-4;
    private static final double NARROWEST = 2e-3;
    private static final double SETTLED = 1e-9;
    private static final double NEAR_BOUND = 1.05;
    private static final int MOST_EVALUATIONS = 600;

    private final GroupedValues data;
    private final double narrowest;
    private final double[] means;
    private final double[] sds;
    private final double[] shares;

    /** By class: its share of the voxels, and its sums of x and of ln x, under the last parameters evaluated. */
    private final double[][] sums;

    public MixtureSearch(GroupedValues data, List<GammaClass> start) {
        this.data = data;
        narrowest = Math.min(0.25, Math.max(NARROWEST, data.step() / 2));
        means = start.stream()
                .mapToDouble(each -> clamp(data.toUnit(each.mean()), LOWEST_MEAN))
                .toArray();
        sds = start.stream()
                .mapToDouble(each -> clamp(each.sd() / data.span(), narrowest))
                .toArray();
        double total = start.stream().mapToDouble(GammaClass::share).sum();
        shares = start.stream()
                .mapToDouble(each -> clamp(each.share() / total, RAREST))
                .toArray();
        sums = new double[means.length][3];
    }

    private static double clamp(double value, double lowest) {
        return value > lowest ? Math.min(1, value) : lowest;
    }

    /** The ML-VRT thesis, equations 3.7 and 3.8, divided by the number of voxels. */
    public double logLikelihood() {
        int classes = means.length;
        double[] shapes = new double[classes];
        double[] rates = new double[classes];
        double[] offsets = new double[classes];
        for (int c = 0; c < classes; c++) {
            rates[c] = means[c] / (sds[c] * sds[c]);
            shapes[c] = means[c] * rates[c];
            offsets[c] = Math.log(shares[c]) + shapes[c] * Math.log(rates[c]) - Gamma.logGamma(shapes[c]);
            Arrays.fill(sums[c], 0);
        }
        double[] terms = new double[classes];
        double likelihood = 0;
        for (int group = 0; group < data.size(); group++) {
            double largest = Double.NEGATIVE_INFINITY;
            for (int c = 0; c < classes; c++) {
                terms[c] = offsets[c] + (shapes[c] - 1) * data.meanLogs[group] - rates[c] * data.means[group];
                largest = terms[c] > largest ? terms[c] : largest;
            }
            double sum = 0;
            for (int c = 0; c < classes; c++) {
                terms[c] = Math.exp(terms[c] - largest);
                sum += terms[c];
            }
            likelihood += data.shares[group] * (largest + Math.log(sum));
            for (int c = 0; c < classes; c++) {
                double weight = data.shares[group] * terms[c] / sum;
                sums[c][0] += weight;
                sums[c][1] += weight * data.means[group];
                sums[c][2] += weight * data.meanLogs[group];
            }
        }
        return likelihood;
    }

    /** Expectation-maximisation. The first {@code held} classes keep their mean and spread. */
    public MixtureSearch climb(int steps, int held) {
        double before = Double.NEGATIVE_INFINITY;
        for (int step = 0; step < steps; step++) {
            double likelihood = logLikelihood();
            if (Math.abs(likelihood - before) < SETTLED) {
                break;
            }
            before = likelihood;
            for (int c = 0; c < means.length; c++) {
                shares[c] = clamp(sums[c][0], RAREST);
                if (c >= held && sums[c][0] > RAREST * RAREST) {
                    means[c] = clamp(sums[c][1] / sums[c][0], LOWEST_MEAN);
                    double shape = shapeFor(Math.log(means[c]) - sums[c][2] / sums[c][0]);
                    sds[c] = clamp(means[c] / Math.sqrt(shape), narrowest);
                }
            }
        }
        return this;
    }

    /** Solves ln α - ψ(α) = gap by Newton's method, from a start that is within 2 %. */
    private static double shapeFor(double logGap) {
        double gap = Math.max(logGap, 1e-9);
        double shape = (3 - gap + Math.sqrt((gap - 3) * (gap - 3) + 24 * gap)) / (12 * gap);
        for (int step = 0; step < 2 && shape < 1000; step++) {
            shape -= (Math.log(shape) - Gamma.digamma(shape) - gap) / (1 / shape - Gamma.trigamma(shape));
        }
        return shape;
    }

    /**
     * The thesis's bounded search over the five parameters of two classes (section 3.2.3). It finishes the climb where
     * the classes overlap and expectation-maximisation crawls.
     */
    public MixtureSearch polishPair() {
        double[] lower = logs(LOWEST_MEAN, narrowest, LOWEST_MEAN, narrowest, RAREST);
        double[] upper = logs(1, 1, 1, 1, 1 / RAREST);
        double[] best = logs(means[0], sds[0], means[1], sds[1], shares[1] / shares[0]);
        Arrays.setAll(best, at -> Math.max(lower[at], Math.min(upper[at], best[at])));
        double[] highest = {logLikelihood()};
        ObjectiveFunction goal = new ObjectiveFunction(point -> {
            setPair(point);
            double likelihood = logLikelihood();
            if (likelihood > highest[0]) {
                highest[0] = likelihood;
                System.arraycopy(point, 0, best, 0, best.length);
            }
            return likelihood;
        });
        try {
            new BOBYQAOptimizer(2 * best.length + 1, 0.05, 1e-5)
                    .optimize(
                            goal,
                            GoalType.MAXIMIZE,
                            new InitialGuess(best),
                            new SimpleBounds(lower, upper),
                            new MaxEval(MOST_EVALUATIONS));
        } catch (MathIllegalStateException e) {
            // On a flat ridge the search runs out of steps or precision; the best point that it saw stands.
            return setPair(best);
        }
        return setPair(best);
    }

    private static double[] logs(double... values) {
        return Arrays.stream(values).map(Math::log).toArray();
    }

    private MixtureSearch setPair(double[] point) {
        for (int c = 0; c < 2; c++) {
            means[c] = Math.exp(point[2 * c]);
            sds[c] = Math.exp(point[2 * c + 1]);
        }
        shares[0] = 1 / (1 + Math.exp(point[4]));
        shares[1] = 1 - shares[0];
        return this;
    }

    public GammaFit result() {
        List<GammaClass> classes = new ArrayList<>();
        boolean atBound = false;
        for (int c = 0; c < means.length; c++) {
            double mean = data.origin() + means[c] * data.span();
            classes.add(new GammaClass(data.origin(), mean, sds[c] * data.span(), shares[c]));
            atBound |= sds[c] < NEAR_BOUND * narrowest || shares[c] < NEAR_BOUND * RAREST;
        }
        classes.sort(Comparator.comparingDouble(GammaClass::mean));
        return new GammaFit(classes, logLikelihood(), misfit(classes), atBound);
    }

    private double misfit(List<GammaClass> classes) {
        double seen = 0;
        double misfit = 0;
        for (int group = 0; group < data.size(); group++) {
            seen += data.shares[group];
            double edge = data.origin() + data.upperEdges[group] * data.span();
            misfit = Math.max(
                    misfit,
                    Math.abs(seen
                            - classes.stream()
                                    .mapToDouble(each -> each.cumulative(edge))
                                    .sum()));
        }
        return misfit;
    }

    /** A start with one class for each stretch of the values, cut at ascending cumulative shares. */
    public static List<GammaClass> startCutAt(GroupedValues data, double... cuts) {
        double[][] moments = new double[cuts.length + 1][3];
        double seen = 0;
        for (int group = 0; group < data.size(); group++) {
            for (int c = 0; c < moments.length; c++) {
                double from = Math.max(seen, c == 0 ? 0 : cuts[c - 1]);
                double weight = Math.max(0, Math.min(seen + data.shares[group], c == cuts.length ? 1 : cuts[c]) - from);
                moments[c][0] += weight;
                moments[c][1] += weight * data.means[group];
                moments[c][2] += weight * data.means[group] * data.means[group];
            }
            seen += data.shares[group];
        }
        List<GammaClass> classes = new ArrayList<>();
        for (double[] each : moments) {
            double mean = each[1] / each[0];
            double sd = Math.sqrt(Math.max(0, each[2] / each[0] - mean * mean));
            classes.add(new GammaClass(data.origin(), data.origin() + mean * data.span(), sd * data.span(), each[0]));
        }
        return classes;
    }
}
