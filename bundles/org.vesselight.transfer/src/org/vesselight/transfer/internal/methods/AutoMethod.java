package org.vesselight.transfer.internal.methods;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.vesselight.statistics.AlphaHistogram;
import org.vesselight.statistics.BlockShape;
import org.vesselight.statistics.GammaClass;
import org.vesselight.statistics.GammaMixtures;
import org.vesselight.statistics.Peak;
import org.vesselight.statistics.Peaks;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.FittedClass;
import org.vesselight.transfer.Landmarks;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.Tissue;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.transfer.Verdict;
import org.vesselight.transfer.internal.tubes.SignalScale;
import org.vesselight.transfer.internal.tubes.VesselSurvey;
import org.vesselight.volume.Bins;
import org.vesselight.volume.Histogram;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/** The default: measures the lumen and its surroundings where the scan shows tubes, and puts the ramp across the wall. */
@Component(service = TransferMethod.class)
public final class AutoMethod implements TransferMethod {
    /** As a share of the way from background to lumen. Any higher, and vessels would look thin or break up. */
    private static final double HIGHEST_START = 0.62;

    private static final double START_STEP = 0.02;

    /** Walls alone add less than this to the voxels that show when the ramp starts lower; more is fog. */
    private static final double MOST_GROWTH = 2;

    /** Of all voxels; no angiogram has more vessel, and a picture with more is a block of tissue. */
    private static final double MOST_VISIBLE = 0.25;

    /** In volumes of the traced vessels. */
    private static final double MUCH_ELSE = 8;

    private static final double LEAST_PEAK_CONFIDENCE = 0.25;

    @Override
    public String id() {
        return "auto";
    }

    @Override
    public String label() {
        return "Automatic";
    }

    @Override
    public String description() {
        return "Follows the bright tubes in the scan, measures the lumen and the tissue round it, "
                + "and puts the ramp across the vessel wall, so that vessels show at their true width.";
    }

    @Override
    public Estimate estimate(Volume volume, Settings settings, Progress progress) {
        Optional<VesselSurvey> found = VesselSurvey.of(volume, progress.part(0, 0.8));
        progress.advance(0.8, "Fitting the histogram");
        if (found.isEmpty() || found.get().contrast() <= 0) {
            return withoutTubes(volume, progress);
        }
        VesselSurvey survey = found.get();
        Breakpoints ramp =
                clearRamp(new Landmarks(survey.surround().mean(), survey.lumen().mean()), new Levels(volume));
        Draft draft = new Draft(survey.surround(), survey.lumen(), ramp, Looks.angiogram(label(), ramp, volume.grid()));
        return draft.judged(
                this, judge(survey, ramp, volume), classes(volume, Optional.of(survey), progress), List.of());
    }

    /** Starts just under the wall's value, or as little above it as clears the fog of tissue and noise. */
    private static Breakpoints clearRamp(Landmarks landmarks, Levels levels) {
        double solid =
                levels.shareAbove(Looks.wallRamp(landmarks, HIGHEST_START).low());
        double start = Looks.WALL_START;
        while (start < HIGHEST_START
                && levels.shareAbove(Looks.wallRamp(landmarks, start).low()) > MOST_GROWTH * solid) {
            start += START_STEP;
        }
        return Looks.wallRamp(landmarks, start);
    }

    private static Findings judge(VesselSurvey survey, Breakpoints ramp, Volume volume) {
        Levels levels = new Levels(volume);
        double vesselShare = TubeEvidence.shareOfScan(survey, volume);
        double visible = levels.shareAbove(ramp.low());
        Findings findings = new Findings()
                .note("Followed " + Findings.millimetres(survey.lengthMm()) + " of bright tubes, typically "
                        + Findings.millimetres(survey.diameterMm()) + " wide.");
        TubeEvidence.addDoubts(survey, volume, findings);
        if (SignalScale.of(volume).hounsfield()) {
            findings.note("This is a CT; values are in Hounsfield units.");
        }
        if (visible > MOST_VISIBLE && visible > 2 * vesselShare) {
            findings.doubt("Tissue as bright as the vessel walls fills " + Findings.percent(visible)
                    + " of the scan and hides them.");
        } else if (visible > MUCH_ELSE * vesselShare && findings.verdict() == Verdict.GOOD) {
            findings.note("Other bright tissue, such as kidneys, heart or fat, shows too.");
        }
        return findings;
    }

    /** The brightest peak of the α-histogram is something bright and solid, if the mixture has a class for it too. */
    private Estimate withoutTubes(Volume volume, Progress progress) {
        String reason = Math.min(
                                volume.grid().nx(),
                                Math.min(volume.grid().ny(), volume.grid().nz()))
                        < 3
                ? "The volume is too thin to show the shape of a vessel."
                : "Nothing in the scan has the shape of a bright vessel.";
        Histogram coherent = AlphaHistogram.of(
                        volume, Bins.robust(volume.codeCounts(), 256), BlockShape.STANDARD, progress)
                .at(10);
        List<Peak> peaks = Peaks.of(coherent).strongest(4).stream()
                .filter(peak -> peak.confidence() > LEAST_PEAK_CONFIDENCE)
                .toList();
        Levels levels = new Levels(volume);
        if (peaks.size() < 2) {
            return Draft.failed(this, volume, reason);
        }
        Peak top = peaks.get(peaks.size() - 1);
        Tissue background = levels.upTo(top.low());
        if (levels.shareAbove(top.low()) > MOST_VISIBLE || background.mean() >= top.apex()) {
            return Draft.failed(this, volume, reason);
        }
        Tissue bright =
                new Tissue(top.apex(), levels.between(top.low(), top.high()).sd());
        Breakpoints ramp = clearRamp(new Landmarks(background.mean(), bright.mean()), levels);
        Findings findings = new Findings()
                .doubt(reason + " The picture shows the brightest solid region, which may be an organ or fat.");
        return new Draft(background, bright, ramp, Looks.angiogram(label(), ramp, volume.grid()))
                .judged(this, findings, classes(volume, Optional.empty(), progress), List.of());
    }

    /** Explains the histogram: the measured lumen, and as many other gamma classes as the data supports. */
    private static List<FittedClass> classes(Volume volume, Optional<VesselSurvey> survey, Progress progress) {
        Optional<GammaMixtures> fittable = GammaMixtures.of(volume.codeCounts());
        if (fittable.isEmpty()) {
            return List.of();
        }
        GammaMixtures mixtures = fittable.get();
        List<GammaClass> known = survey.map(VesselSurvey::lumen).stream()
                .map(lumen -> new GammaClass(mixtures.origin(), lumen.mean(), lumen.sd(), 0.01))
                .toList();
        List<GammaClass> fitted = mixtures.supported(known, progress).classes();
        Optional<GammaClass> vessel = known.stream()
                .findFirst()
                .flatMap(lumen ->
                        fitted.stream().min(Comparator.comparingDouble(each -> Math.abs(each.mean() - lumen.mean()))));
        List<FittedClass> classes = new ArrayList<>();
        int others = 0;
        for (GammaClass each : fitted) {
            classes.add(Draft.drawn(
                    vessel.equals(Optional.of(each)) ? "Lumen" : "Class " + ++others, each, mixtures.voxels()));
        }
        return classes;
    }
}
