package org.example.isodata;

import java.util.List;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Lighting;
import org.vesselight.transfer.Parameter;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.Tissue;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.transfer.Verdict;
import org.vesselight.volume.Histogram;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/** Ridler and Calvard's threshold: halfway between the means on either side of it, found by iteration. */
public final class IsodataMethod implements TransferMethod {
    private static final int ROUNDS = 100;
    private static final Parameter.Numeric START = new Parameter.Numeric(
            "start", "Start percentile", "Where the search for the threshold begins.", 99.9, 50, 100, 1);

    @Override
    public String id() {
        return "isodata";
    }

    @Override
    public String label() {
        return "Isodata (example)";
    }

    @Override
    public String description() {
        return "Splits the histogram into a dark and a bright class, and ramps from the split to the bright mean.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(START);
    }

    @Override
    public Estimate estimate(Volume volume, Settings settings, Progress progress) {
        Histogram histogram = Histogram.robust(volume, 1024);
        double threshold = volume.codeCounts().percentile(settings.number(START));
        Tissue dark = new Tissue(threshold, 0);
        Tissue bright = dark;
        for (int round = 0; round < ROUNDS; round++) {
            progress.checkCancelled();
            dark = between(histogram, Double.NEGATIVE_INFINITY, threshold);
            bright = between(histogram, threshold, Double.POSITIVE_INFINITY);
            threshold = (dark.mean() + bright.mean()) / 2;
        }
        if (Double.isNaN(threshold)) {
            Tissue all = between(histogram, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            return estimate(
                    Verdict.FAILED,
                    "One of the two classes is empty.",
                    all,
                    all,
                    new Breakpoints(
                            volume.min(), volume.max() + histogram.bins().width()));
        }
        return estimate(
                Verdict.DOUBTFUL,
                "This method cannot tell vessels from other bright tissue.",
                dark,
                bright,
                new Breakpoints(threshold, bright.mean()));
    }

    private Estimate estimate(Verdict verdict, String reason, Tissue dark, Tissue bright, Breakpoints ramp) {
        Preset preset = Preset.of(label(), TransferFunction.thesisRamp(ramp)).withLighting(Lighting.GLOSSY);
        return new Estimate(id(), verdict, List.of(reason), dark, bright, ramp, preset, List.of(), List.of());
    }

    /** The mean and standard deviation of the voxels in a range; NaN if there are none. */
    private static Tissue between(Histogram histogram, double from, double to) {
        double count = 0;
        double sum = 0;
        double squares = 0;
        for (int bin = 0; bin < histogram.size(); bin++) {
            double value = histogram.value(bin);
            if (value >= from && value < to) {
                count += histogram.count(bin);
                sum += histogram.count(bin) * value;
                squares += histogram.count(bin) * value * value;
            }
        }
        double mean = sum / count;
        return new Tissue(mean, Math.sqrt(Math.max(0, squares / count - mean * mean)));
    }
}
