package org.vesselight.bench.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.vesselight.phantom.Phantom;
import org.vesselight.phantom.SpiralPhantom;
import org.vesselight.phantom.YinYangPhantom;
import org.vesselight.statistics.AlphaHistogram;
import org.vesselight.statistics.BlockShape;
import org.vesselight.statistics.Peak;
import org.vesselight.statistics.Peaks;
import org.vesselight.transfer.Parameter;
import org.vesselight.volume.Bins;
import org.vesselight.volume.Histogram;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/** Figures 6 to 9 of Lundström and others (2006): peak confidence on synthetic data, as the mean of ten trials. */
@Component(service = Benchmark.class)
public final class AlphaFiguresBenchmark implements Benchmark {
    private static final int TRIALS = 10;
    private static final double USUAL_ALPHA = 10;
    private static final double[] ALPHAS = {1, 2, 3, 4, 6, 10, 20, Double.POSITIVE_INFINITY};
    private static final List<BlockShape> CUBES =
            IntStream.of(2, 4, 6, 8, 12, 16, 24).mapToObj(BlockShape::cube).toList();
    private static final List<BlockShape> SHAPES =
            List.of(BlockShape.cube(6), new BlockShape(4, 4, 14), BlockShape.cube(8), new BlockShape(5, 5, 20));

    /** One column of a figure. */
    private record Setting(String title, BlockShape block, double alpha) {}

    @Override
    public String name() {
        return "alpha-figures";
    }

    @Override
    public void run(Bench bench) {
        List<Setting> alphas = Arrays.stream(ALPHAS)
                .mapToObj(alpha -> new Setting("alpha " + Parameter.Numeric.format(alpha), BlockShape.STANDARD, alpha))
                .toList();
        spirals(bench, "Figure 6, spiral", alphas, SpiralPhantom::of, 3, 4, 6);
        header(bench, "Figure 7, yin-yang", alphas);
        for (int mean : new int[] {150, 160, 175, 200}) {
            row(
                    bench,
                    "mean " + mean,
                    alphas,
                    seed -> YinYangPhantom.generate(mean, seed),
                    mean,
                    YinYangPhantom.ORGAN_SD);
        }
        bench.row();
        spirals(bench, "Figure 8, spiral", blocks(CUBES), SpiralPhantom::of, 2, 4, 8);
        spirals(bench, "Figure 9, stretched", blocks(SHAPES), SpiralPhantom::stretched, 2, 3, 4);
    }

    private static List<Setting> blocks(List<BlockShape> shapes) {
        return shapes.stream()
                .map(shape -> new Setting(shape.nx() + "x" + shape.ny() + "x" + shape.nz(), shape, USUAL_ALPHA))
                .toList();
    }

    private static void spirals(
            Bench bench, String title, List<Setting> settings, DoubleFunction<SpiralPhantom> shape, int... radii) {
        header(bench, title, settings);
        for (int radius : radii) {
            row(
                    bench,
                    "radius " + radius,
                    settings,
                    shape.apply(radius)::generate,
                    SpiralPhantom.VESSEL_MEAN,
                    SpiralPhantom.VESSEL_SD);
        }
        bench.row();
    }

    private static void header(Bench bench, String title, List<Setting> settings) {
        bench.row(Stream.concat(Stream.of(title), settings.stream().map(Setting::title))
                .toArray());
    }

    private static void row(
            Bench bench, String title, List<Setting> settings, LongFunction<Phantom> phantoms, double mean, double sd) {
        double[] sums = new double[settings.size()];
        for (int trial = 0; trial < TRIALS; trial++) {
            Volume volume = phantoms.apply(trial).volume();
            // Zero is left out, as in the paper.
            Bins bins = Bins.between(volume.codeCounts(), 1, volume.codeCounts().percentileCode(100), 4096);
            Map<BlockShape, AlphaHistogram> counted = new HashMap<>();
            for (int column = 0; column < sums.length; column++) {
                Setting setting = settings.get(column);
                AlphaHistogram histogram = counted.computeIfAbsent(
                        setting.block(), block -> AlphaHistogram.of(volume, bins, block, Progress.NONE));
                sums[column] += confidence(histogram.at(setting.alpha()), mean, sd);
            }
        }
        bench.row(Stream.<Object>concat(
                        Stream.of(title), Arrays.stream(sums).mapToObj(sum -> Math.round(100 * sum / TRIALS) / 100.0))
                .toArray());
    }

    /** Section 5.1: zero unless the upper of two peaks is within half a spread of the truth, with no valley next to it. */
    private static double confidence(Histogram histogram, double mean, double sd) {
        double bin = histogram.bins().width();
        return Peaks.of(histogram).strongest(2).stream()
                .skip(1)
                .filter(peak -> Math.abs(peak.apex() - mean) <= sd / 2)
                .filter(peak -> peak.apex() - peak.low() > bin && peak.high() - peak.apex() > bin)
                .mapToDouble(Peak::confidence)
                .sum();
    }
}
