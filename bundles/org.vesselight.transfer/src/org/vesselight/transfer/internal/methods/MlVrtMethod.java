package org.vesselight.transfer.internal.methods;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.vesselight.statistics.GammaClass;
import org.vesselight.statistics.GammaFit;
import org.vesselight.statistics.GammaMixtures;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.FittedClass;
import org.vesselight.transfer.MethodVariant;
import org.vesselight.transfer.Parameter;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.Tissue;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.transfer.Verdict;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/** The ML-VRT thesis, sections 3.2 and 3.3: two gamma distributions, and a ramp placed by their means and spreads. */
@Component(service = TransferMethod.class)
public final class MlVrtMethod implements TransferMethod {
    private static final Parameter.Choice RULE = new Parameter.Choice(
            "rule",
            "Rule",
            "Where the ramp starts and levels off; E and σ are the mean and spread of background (1) and vessels (2).",
            "4",
            BreakpointRule.ALL.stream()
                    .map(rule ->
                            new Parameter.Option(String.valueOf(rule.number()), rule.number() + ": " + rule.formula()))
                    .toList());

    private static final double START_SHARE = 0.9;
    private static final double THESIS_TOP = 255;

    /** In log-likelihood over all voxels; chance gives a needless class a few units. */
    private static final double LEAST_GAIN = 20;

    /** The gap between the means, in sums of the two spreads. */
    private static final double MERGED = 0.5;

    private static final double SEPARATE = 1.2;
    private static final double MOST_VESSEL_SHARE = 0.3;
    private static final double MOST_MISFIT = 0.1;

    @Override
    public String id() {
        return "ml-vrt";
    }

    @Override
    public String label() {
        return "ML-VRT";
    }

    @Override
    public String description() {
        return "Fits two gamma distributions, background and vessels, to the histogram by maximum likelihood. "
                + "Suits subtracted or cropped scans in which vessels fill a few percent of the volume.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(RULE);
    }

    @Override
    public List<MethodVariant> variants() {
        return BreakpointRule.ALL.stream()
                .map(rule -> new MethodVariant(
                        id(), name(rule), Settings.DEFAULTS.with(RULE.id(), String.valueOf(rule.number()))))
                .toList();
    }

    private String name(BreakpointRule rule) {
        return label() + " rule " + rule.number();
    }

    @Override
    public Estimate estimate(Volume volume, Settings settings, Progress progress) {
        BreakpointRule rule = BreakpointRule.ALL.get(Integer.parseInt(settings.text(RULE)) - 1);
        progress.advance(0, "Fitting the histogram");
        Optional<GammaMixtures> fittable = GammaMixtures.of(volume.codeCounts());
        if (fittable.isEmpty()) {
            return Draft.failed(this, volume, "The volume has too few different values to fit two distributions.");
        }
        GammaMixtures mixtures = fittable.get();
        List<List<GammaClass>> starts = thesisStarts(mixtures, new Levels(volume).mode());
        GammaFit fit = mixtures.pair(starts, progress);
        Findings findings = judge(fit, mixtures);
        if (findings.verdict() != Verdict.FAILED) {
            TubeEvidence.confirmClass(
                    new Tissue(fit.brightest().mean(), fit.brightest().sd()),
                    (fit.classes().get(0).mean() + fit.brightest().mean()) / 2,
                    volume,
                    findings,
                    progress.part(0.3, 1));
            TubeEvidence.compareSize(fit.brightest().share() * mixtures.voxels(), volume, findings, progress);
        }
        Draft draft = place(rule, fit, volume, findings);
        List<GammaClass> start = starts.get(volume.codesAreExact() && volume.max() <= THESIS_TOP ? 0 : 1);
        return draft.judged(this, findings, drawn(fit.classes(), mixtures), drawn(start, mixtures));
    }

    /** Figure 14, for 8-bit data and for deeper data, with its numbers moved from 0-255 to the data's range. */
    private static List<List<GammaClass>> thesisStarts(GammaMixtures mixtures, double mode) {
        double origin = mixtures.origin();
        double span = mixtures.top() - origin;
        double level = span / THESIS_TOP;
        return List.of(
                List.of(
                        new GammaClass(origin, Math.max(mode, origin + level), 10 * level, START_SHARE),
                        new GammaClass(origin, origin + span / 2, span / 2 / 4.5, 1 - START_SHARE)),
                List.of(
                        new GammaClass(origin, mode + 10 * level, 10 * level, START_SHARE),
                        new GammaClass(origin, origin + span / 3, 30 * level, 1 - START_SHARE)));
    }

    private static Findings judge(GammaFit fit, GammaMixtures mixtures) {
        GammaClass background = fit.classes().get(0);
        GammaClass vessel = fit.brightest();
        double separation = (vessel.mean() - background.mean()) / (background.sd() + vessel.sd());
        double gain = (fit.logLikelihood() - mixtures.single().logLikelihood()) * mixtures.voxels();
        Findings findings = new Findings();
        if (gain < LEAST_GAIN || separation < MERGED) {
            return findings.fail("The histogram shows no separate bright class: the two distributions merge into one.");
        }
        if (vessel.share() > MOST_VESSEL_SHARE) {
            findings.doubt("The brighter class holds " + Findings.percent(vessel.share())
                    + " of the voxels, far more than vessels do: the fit has probably told air from tissue.");
        }
        if (separation < SEPARATE) {
            findings.doubt("The two classes overlap widely, so the brighter one may be tissue and not vessel.");
        }
        if (fit.atBound()) {
            findings.doubt("One class has shrunk to a single value, as happens with clipped or padded data.");
        }
        if (fit.misfit() > MOST_MISFIT) {
            findings.doubt("Two gamma distributions describe this histogram poorly: they misplace "
                    + Findings.percent(fit.misfit()) + " of the voxels.");
        }
        if (findings.verdict() == Verdict.GOOD) {
            findings.note("A separate bright class holds " + Findings.percent(vessel.share()) + " of the voxels.");
        }
        return findings;
    }

    private Draft place(BreakpointRule rule, GammaFit fit, Volume volume, Findings findings) {
        GammaClass dark = fit.classes().get(0);
        GammaClass bright = fit.brightest();
        Tissue background = new Tissue(dark.mean(), dark.sd());
        Tissue vessel = new Tissue(bright.mean(), bright.sd());
        Levels levels = new Levels(volume);
        if (!rule.usesFit()) {
            findings.doubt(LinearMethod.CAVEAT);
            Breakpoints range = levels.wholeRange();
            return new Draft(background, vessel, range, Looks.diagonal(name(rule), range, volume.grid()));
        }
        Optional<Breakpoints> ruled = rule.apply(dark, bright);
        if (ruled.isEmpty()) {
            findings.fail("The breakpoints of rule " + rule.number() + " cross, because the classes overlap.");
        }
        boolean failed = findings.verdict() == Verdict.FAILED;
        if (failed) {
            findings.note("The picture shows the brightest voxels instead.");
        }
        Breakpoints ramp = failed ? levels.brightest() : ruled.orElseThrow();
        return new Draft(background, vessel, ramp, Looks.thesisRamp(name(rule), ramp, volume.grid()));
    }

    private static List<FittedClass> drawn(List<GammaClass> pair, GammaMixtures mixtures) {
        return List.of(
                Draft.drawn("Background", pair.get(0), mixtures.voxels()),
                Draft.drawn("Vessel", pair.get(1), mixtures.voxels()));
    }
}
