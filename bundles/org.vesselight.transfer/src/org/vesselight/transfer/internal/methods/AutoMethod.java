package org.vesselight.transfer.internal.methods;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.vesselight.transfer.internal.tubes.SightLines;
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

    /** Of the lines of sight that any ramp could clear. A kidney may block the rest; fog would block most. */
    private static final double CLEAR_SHARE = 0.85;

    /** Of all voxels; a bright region any larger is the body itself. */
    private static final double MOST_VISIBLE = 0.25;

    /** In volumes of the traced vessels. */
    private static final double MUCH_ELSE = 8;

    private static final double LEAST_PEAK_CONFIDENCE = 0.25;

    /** Of the α-histogram's tallest bin but the first. Scattered voxels, however many, stay below it. */
    private static final double SOLID_HEIGHT = 0.15;

    /** Few enough for a single slice to fill. */
    private static final int COARSE_BINS = 64;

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
        Breakpoints ramp = clearRamp(survey);
        Draft draft = new Draft(survey.surround(), survey.lumen(), ramp, Looks.angiogram(label(), ramp, volume.grid()));
        return draft.judged(
                this, judge(survey, ramp, volume), classes(volume, Optional.of(survey), progress), List.of());
    }

    /** Starts just under the wall's value, or as little above it as clears the fog of tissue and noise. */
    private static Breakpoints clearRamp(VesselSurvey survey) {
        Landmarks landmarks =
                new Landmarks(survey.surround().mean(), survey.lumen().mean());
        SightLines lines = survey.sightLines();
        double wanted = CLEAR_SHARE
                * lines.shareClearAt(Looks.wallRamp(landmarks, HIGHEST_START).low());
        double start = Looks.WALL_START;
        // A step's margin covers lines that graze the fat for longer than these do.
        while (start < HIGHEST_START
                && lines.shareClearAt(
                                Looks.wallRamp(landmarks, start - START_STEP).low())
                        < wanted) {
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
        if (visible > MUCH_ELSE * vesselShare && findings.verdict() == Verdict.GOOD) {
            findings.note("Other bright tissue, such as kidneys, heart or fat, shows too.");
        }
        return findings;
    }

    /** With no tube to measure, the brightest clear peak of the α-histogram is at least something bright and solid. */
    private Estimate withoutTubes(Volume volume, Progress progress) {
        String reason = Math.min(
                                volume.grid().nx(),
                                Math.min(volume.grid().ny(), volume.grid().nz()))
                        < 3
                ? "The volume is too thin to show the shape of a vessel."
                : "Nothing in the scan has the shape of a bright vessel.";
        Histogram coherent = AlphaHistogram.of(
                        volume, Bins.robust(volume.codeCounts(), COARSE_BINS), BlockShape.STANDARD, progress)
                .at(10);
        double solid =
                SOLID_HEIGHT * Arrays.stream(coherent.counts()).skip(1).max().orElse(0);
        List<Peak> peaks = Peaks.of(coherent).strongest(4).stream()
                .filter(peak -> peak.confidence() > LEAST_PEAK_CONFIDENCE && peak.height() > solid)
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
        Breakpoints ramp = Looks.wallRamp(new Landmarks(background.mean(), bright.mean()), HIGHEST_START);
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
