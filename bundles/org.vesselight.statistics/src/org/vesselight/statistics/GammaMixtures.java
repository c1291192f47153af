package org.vesselight.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.vesselight.statistics.internal.GroupedValues;
import org.vesselight.statistics.internal.MixtureSearch;
import org.vesselight.volume.Bins;
import org.vesselight.volume.CodeCounts;
import org.vesselight.volume.Progress;

/**
 * Fits mixtures of gamma distributions to a histogram by maximum likelihood, in the scanner's units. The distributions
 * start at zero, or at the lowest value if that is negative or pads the volume. Voxels at that origin, and outliers
 * beyond {@link Bins#robust}, are left out. A fit blocks for some tens of milliseconds and polls for cancellation.
 */
public final class GammaMixtures {
    /** Two classes have five parameters. */
    private static final int FEWEST_VALUES = 6;

    private static final double[] PAIR_CUTS = {0.2, 0.5, 0.8, 0.95, 0.99, 0.998};
    private static final int PAIR_STEPS = 100;
    private static final int MANY_STEPS = 80;
    private static final int MOST_CLASSES = 5;

    /** Per voxel. Among millions of voxels any further class is significant, so it must also matter. */
    private static final double WORTHWHILE_GAIN = 5e-4;

    private final GroupedValues data;

    private GammaMixtures(GroupedValues data) {
        this.data = data;
    }

    /** Empty if the histogram has too few different values to fit. */
    public static Optional<GammaMixtures> of(CodeCounts counts) {
        GroupedValues data = new GroupedValues(counts);
        return data.size() < FEWEST_VALUES ? Optional.empty() : Optional.of(new GammaMixtures(data));
    }

    /** Where the distributions start. */
    public double origin() {
        return data.origin();
    }

    /** The highest value that is modelled. */
    public double top() {
        return data.origin() + data.span();
    }

    /** How many voxels are modelled. */
    public double voxels() {
        return data.voxels();
    }

    public GammaFit single() {
        return new MixtureSearch(data, MixtureSearch.startCutAt(data))
                .climb(2, 0)
                .result();
    }

    /** The ML-VRT thesis, section 3.2.4: the likeliest two classes, from these starts and from six of its own. */
    public GammaFit pair(List<List<GammaClass>> starts, Progress progress) {
        List<List<GammaClass>> all = new ArrayList<>(starts);
        for (double cut : PAIR_CUTS) {
            all.add(MixtureSearch.startCutAt(data, cut));
        }
        return likeliest(all, PAIR_STEPS, 0, progress).polishPair().result();
    }

    /**
     * As many classes as the data supports, up to five besides the known ones.
     *
     * @param known classes whose mean and spread were measured; only their shares are fitted
     */
    public GammaFit supported(List<GammaClass> known, Progress progress) {
        MixtureSearch best = withFreeClasses(known, 1, progress);
        for (int free = 2; free <= MOST_CLASSES; free++) {
            MixtureSearch next = withFreeClasses(known, free, progress);
            double schwarzPenalty = 1.5 * Math.log(data.voxels()) / data.voxels();
            if (next.logLikelihood() - best.logLikelihood() < Math.max(WORTHWHILE_GAIN, schwarzPenalty)) {
                break;
            }
            best = next;
        }
        return best.result();
    }

    private MixtureSearch withFreeClasses(List<GammaClass> known, int free, Progress progress) {
        double[] even = new double[free - 1];
        double[] towardsTop = new double[free - 1];
        Arrays.setAll(even, cut -> (cut + 1.0) / free);
        Arrays.setAll(towardsTop, cut -> 1 - Math.pow(0.005, Math.pow((cut + 1.0) / (free - 1), 1.5)));
        List<List<GammaClass>> starts = new ArrayList<>();
        for (double[] cuts : List.of(even, towardsTop)) {
            List<GammaClass> start = new ArrayList<>(known);
            start.addAll(MixtureSearch.startCutAt(data, cuts));
            starts.add(start);
        }
        return likeliest(starts, MANY_STEPS, known.size(), progress);
    }

    private MixtureSearch likeliest(List<List<GammaClass>> starts, int steps, int held, Progress progress) {
        List<MixtureSearch> searches = new ArrayList<>();
        for (List<GammaClass> start : starts) {
            progress.checkCancelled();
            searches.add(new MixtureSearch(data, start).climb(steps, held));
        }
        return Collections.max(searches, Comparator.comparingDouble(MixtureSearch::logLikelihood));
    }
}
