package org.vesselight.statistics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.vesselight.statistics.internal.BellCurve;
import org.vesselight.statistics.internal.BlockPool;
import org.vesselight.volume.Bins;
import org.vesselight.volume.Histogram;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/**
 * Partial range histograms, which give each tissue a histogram of its own. This is a reconstruction, from a secondary
 * account, of the method of Lundström, Ljung and Ynnerman (2005). Immutable, and holds no volume.
 */
public final class PartialRanges {
    /** The histogram of the blocks that one tissue fills, and the Gaussian of its tallest peak. */
    public record Part(Histogram histogram, double mean, double sd) {}

    private static final double WEIGHT_STEP = 0.1;

    /** Bounds the time. Each round takes the largest tissue that is left, so the last blocks are stragglers. */
    private static final int MOST_ROUNDS = 200;

    private static final double LIKE_WIDTH = 2;

    private final List<Part> parts;

    private PartialRanges(List<Part> parts) {
        this.parts = List.copyOf(parts);
    }

    /**
     * Blocks, and polls for cancellation.
     *
     * @param weightLimit ε: the share of a block's voxels that must lie within one spread of a tissue's mean
     */
    public static PartialRanges of(Volume volume, Bins bins, BlockShape block, double weightLimit, Progress progress) {
        BlockPool pool = new BlockPool(volume, bins, block, progress);
        List<Part> parts = new ArrayList<>();
        while (!pool.isEmpty()) {
            progress.checkCancelled();
            BellCurve tallest = BellCurve.ofTallestPeak(pool.counts());
            int low = (int) Math.round(tallest.mean() - tallest.sd() + 0.01);
            int high = (int) Math.round(tallest.mean() + tallest.sd() - 0.01);
            double limit = parts.size() < MOST_ROUNDS ? weightLimit : 0;
            parts.add(fitted(bins, pool.take(low, high, limit, WEIGHT_STEP)));
        }
        return new PartialRanges(merged(parts));
    }

    /** Darkest first. Together they hold every voxel within the bins. */
    public List<Part> parts() {
        return parts;
    }

    /** Lundström and others 2006, section 5.2: the peaks of the topmost part, of the top two merged, and so on. */
    public List<Peak> topPeaks() {
        List<Peak> peaks = new ArrayList<>();
        for (int first = parts.size() - 1; first > 0; first--) {
            Part top = parts.subList(first, parts.size()).stream()
                    .reduce(PartialRanges::joined)
                    .orElseThrow();
            double low = top.mean() - 2 * top.sd();
            double high = top.mean() + 2 * top.sd();
            Histogram curve = Peaks.of(top.histogram()).smoothed();
            double height = heightAt(curve, top.mean());
            double valley = Math.max(heightAt(curve, low), heightAt(curve, high));
            peaks.add(
                    new Peak(low, top.mean(), high, height, curve.total(), height > valley ? 1 - valley / height : 0));
        }
        return peaks;
    }

    private static double heightAt(Histogram histogram, double value) {
        long bin = Math.round(histogram.bins().binOfValue(value));
        return bin >= 0 && bin < histogram.size() ? histogram.count((int) bin) : 0;
    }

    private static Part fitted(Bins bins, double[] counts) {
        BellCurve bell = BellCurve.ofTallestPeak(counts);
        return new Part(new Histogram(bins, counts), bins.centre(bell.mean()), bell.sd() * bins.width());
    }

    private static Part joined(Part first, Part second) {
        double[] counts = first.histogram().counts();
        Arrays.setAll(counts, bin -> counts[bin] + second.histogram().count(bin));
        return fitted(first.histogram().bins(), counts);
    }

    private static List<Part> merged(List<Part> found) {
        List<Part> parts = new ArrayList<>();
        Deque<Part> waiting = new ArrayDeque<>(found);
        while (!waiting.isEmpty()) {
            Part part = waiting.removeFirst();
            Optional<Part> twin =
                    parts.stream().filter(other -> alike(part, other)).findFirst();
            if (twin.isPresent()) {
                parts.remove(twin.get());
                waiting.addFirst(joined(twin.get(), part));
            } else {
                parts.add(part);
            }
        }
        parts.sort(Comparator.comparingDouble(Part::mean));
        return parts;
    }

    private static boolean alike(Part first, Part second) {
        double wider = Math.max(first.sd(), second.sd());
        return wider < LIKE_WIDTH * Math.min(first.sd(), second.sd())
                && Math.abs(first.mean() - second.mean()) <= wider;
    }
}
