package org.vesselight.transfer.internal.methods;

import java.util.List;
import java.util.Optional;
import org.vesselight.statistics.GammaClass;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.FittedClass;
import org.vesselight.transfer.Landmarks;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.Tissue;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.transfer.Verdict;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Volume;

/** What a method has worked out, short of its verdict. */
record Draft(Tissue background, Tissue vessel, Breakpoints breakpoints, Preset preset) {
    /** A grey ramp over the brightest voxels: a usable picture of anything. */
    static Draft fallback(String name, Volume volume) {
        Levels levels = new Levels(volume);
        Breakpoints ramp = levels.brightest();
        return splitAt(ramp.low(), volume, ramp, Looks.thesisRamp(name, ramp, volume.grid()));
    }

    /** For a method with no model of the tissues: the vessels are what lies above a value. */
    static Draft splitAt(double value, Volume volume, Breakpoints breakpoints, Preset preset) {
        Levels levels = new Levels(volume);
        double above = Math.min(volume.max(), value + volume.scale().slope() / 2);
        return new Draft(levels.upTo(value), levels.between(above, volume.max()), breakpoints, preset);
    }

    /** The estimate of a method that found nothing to work on. */
    static Estimate failed(TransferMethod method, Volume volume, String reason) {
        String cause = volume.min() == volume.max()
                ? "Every voxel has the value " + Numbers.brief(volume.min()) + ", so there is nothing to show."
                : reason + " The picture shows the brightest voxels instead.";
        return fallback(method.label(), volume).judged(method, new Findings().fail(cause));
    }

    Estimate judged(TransferMethod method, Findings findings) {
        return judged(method, findings, List.of(), List.of());
    }

    /** Ties the preset to the two tissues, unless the method failed to find them. */
    Estimate judged(TransferMethod method, Findings findings, List<FittedClass> classes, List<FittedClass> start) {
        boolean found = findings.verdict() != Verdict.FAILED && background.mean() < vessel.mean();
        Preset tied =
                found ? preset.withLandmarks(Optional.of(new Landmarks(background.mean(), vessel.mean()))) : preset;
        return new Estimate(
                method.id(),
                findings.verdict(),
                findings.reasons(),
                background,
                vessel,
                breakpoints,
                tied,
                classes,
                start);
    }

    static FittedClass drawn(String name, GammaClass gamma, double voxels) {
        return new FittedClass(
                name, new Tissue(gamma.mean(), gamma.sd()), gamma.share(), value -> voxels * gamma.density(value));
    }
}
