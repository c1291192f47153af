package org.vesselight.grading.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;
import org.vesselight.grading.Analysis;

/**
 * Rank tests for grades, which are full of ties. Commons Math has no Friedman test, and its Wilcoxon test neither drops
 * zeros nor corrects for ties.
 */
public final class RankTests {
    /** @param w the smaller rank sum */
    public record SignedRank(double w, double p) {}

    private RankTests() {}

    /** Friedman's test, corrected for ties. Each block holds one value for each treatment. */
    public static Analysis.Friedman friedman(List<double[]> blocks, int treatments) {
        double[] centredSums = new double[treatments];
        double spread = 0;
        for (double[] block : blocks) {
            double[] ranks = ranks(block);
            for (int at = 0; at < treatments; at++) {
                double centred = ranks[at] - (treatments + 1) / 2.0;
                centredSums[at] += centred;
                spread += centred * centred;
            }
        }
        int freedom = treatments - 1;
        if (blocks.size() < 2 || spread == 0) {
            return new Analysis.Friedman(blocks.size(), Double.NaN, freedom, Double.NaN);
        }
        double chiSquare =
                freedom * Arrays.stream(centredSums).map(sum -> sum * sum).sum() / spread;
        return new Analysis.Friedman(
                blocks.size(), chiSquare, freedom, Gamma.regularizedGammaQ(freedom / 2.0, chiSquare / 2));
    }

    /** Two-sided, with zeros dropped, by the tie-corrected normal approximation without a continuity correction. */
    public static SignedRank wilcoxon(double[] differences) {
        if (differences.length == 0) {
            return new SignedRank(Double.NaN, Double.NaN);
        }
        double[] unequal =
                Arrays.stream(differences).filter(value -> value != 0).toArray();
        if (unequal.length == 0) {
            return new SignedRank(0, 1);
        }
        double[] ranks = ranks(Arrays.stream(unequal).map(Math::abs).toArray());
        double above = 0;
        double below = 0;
        double squares = 0;
        for (int at = 0; at < ranks.length; at++) {
            above += unequal[at] > 0 ? ranks[at] : 0;
            below += unequal[at] < 0 ? ranks[at] : 0;
            squares += ranks[at] * ranks[at];
        }
        // The signed rank sum has the sum of the squared ranks for its variance, with or without ties.
        return new SignedRank(Math.min(above, below), Erf.erfc(Math.abs(above - below) / Math.sqrt(2 * squares)));
    }

    /** Holm's step-down adjustment. A NaN is no test: it stays NaN and is not counted. */
    public static double[] holm(double[] p) {
        List<Integer> ascending = IntStream.range(0, p.length)
                .filter(at -> !Double.isNaN(p[at]))
                .boxed()
                .sorted(Comparator.comparingDouble(at -> p[at]))
                .toList();
        double[] adjusted = p.clone();
        double highest = 0;
        int remaining = ascending.size();
        for (int at : ascending) {
            highest = Math.max(highest, Math.min(1, remaining-- * p[at]));
            adjusted[at] = highest;
        }
        return adjusted;
    }

    private static double[] ranks(double[] values) {
        return new NaturalRanking(TiesStrategy.AVERAGE).rank(values);
    }
}
