package org.vesselight.bench.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.vesselight.phantom.Phantom;
import org.vesselight.phantom.RenalPhantom;
import org.vesselight.statistics.AlphaHistogram;
import org.vesselight.statistics.BlockShape;
import org.vesselight.statistics.PartialRanges;
import org.vesselight.statistics.Peak;
import org.vesselight.statistics.Peaks;
import org.vesselight.transfer.Parameter;
import org.vesselight.volume.Bins;
import org.vesselight.volume.CodeCounts;
import org.vesselight.volume.Histogram;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/** Table 1 of Lundström and others (2006), with 20 renal phantoms in place of its 20 patients. */
@Component(service = Benchmark.class)
public final class AlphaTableBenchmark implements Benchmark {
    private static final int CASES = 20;

    /** The paper's percentiles: the average place of the vessels' peak, and its valid range. */
    private static final double USUAL = 98.1;

    private static final double LOWEST = 96.5;
    private static final double HIGHEST = 99.2;

    @Override
    public String name() {
        return "alpha-table";
    }

    @Override
    public void run(Bench bench) {
        Map<String, double[]> errors = new LinkedHashMap<>();
        Map<String, double[]> confidences = new HashMap<>();
        for (int at = 0; at < CASES; at++) {
            // These shares put the true peaks in about the paper's range.
            Phantom phantom = RenalPhantom.varied(2001 + at)
                    .withVesselShare(0.02 + 0.05 * at / (CASES - 1))
                    .small()
                    .generate();
            Volume volume = phantom.volume();
            char[] inside = new char[phantom.truth().vesselMask().count()];
            int[] indices = phantom.truth().vesselMask().indices().toArray();
            IntStream.range(0, inside.length).forEach(voxel -> inside[voxel] = volume.codes()[indices[voxel]]);
            CodeCounts lumen = CodeCounts.of(inside, volume.scale());
            double apex = Peaks.of(Histogram.of(lumen, Bins.robust(lumen, 64)))
                    .strongest(1)
                    .get(0)
                    .apex();
            for (Map.Entry<String, Peak> found : detections(volume).entrySet()) {
                Peak peak = found.getValue();
                errors.computeIfAbsent(found.getKey(), key -> new double[CASES])[at] =
                        peak.precisionError(lumen.percentile(10), apex, lumen.percentile(90));
                confidences.computeIfAbsent(found.getKey(), key -> new double[CASES])[at] = peak.confidence();
            }
        }
        bench.row("Detector", "Mean error", "Median error", "Mean confidence");
        errors.forEach((detector, values) -> {
            Arrays.sort(values);
            double median = (values[CASES / 2 - 1] + values[CASES / 2]) / 2;
            bench.row(
                    detector,
                    rounded(mean(values)),
                    rounded(median),
                    rounded(mean(confidences.getOrDefault(detector, values))));
        });
    }

    private static Map<String, Peak> detections(Volume volume) {
        CodeCounts counts = volume.codeCounts();
        double zeros = 100.0 * counts.count(0) / counts.total();
        DoubleUnaryOperator percentile = percent -> counts.percentile(zeros + (100 - zeros) * percent / 100);
        double low = percentile.applyAsDouble(LOWEST);
        double high = percentile.applyAsDouble(HIGHEST);
        Bins bins = Bins.between(counts, 1, counts.percentileCode(99.99) * 5 / 4, 256);
        Map<String, Peak> found = new LinkedHashMap<>();
        found.put("Percentile", new Peak(low, percentile.applyAsDouble(USUAL), high, 0, 0, Double.NaN));
        AlphaHistogram histogram = AlphaHistogram.of(volume, bins, BlockShape.STANDARD, Progress.NONE);
        for (double alpha : new double[] {1, 4, 10, Double.POSITIVE_INFINITY}) {
            String name =
                    alpha == 1 ? "Original histogram" : "Alpha-histogram, alpha " + Parameter.Numeric.format(alpha);
            found.put(
                    name,
                    Peaks.of(histogram.at(alpha)).likeliestBetween(low, high).orElseThrow());
        }
        for (double epsilon : new double[] {0.6, 0.7, 0.8}) {
            List<Peak> peaks = PartialRanges.of(volume, bins, BlockShape.STANDARD, epsilon, Progress.NONE)
                    .topPeaks();
            found.put(
                    "Partial ranges, epsilon " + epsilon,
                    Peaks.choose(peaks, low, high).orElseThrow());
        }
        return found;
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static double rounded(double value) {
        return Math.rint(100 * value) / 100;
    }
}
