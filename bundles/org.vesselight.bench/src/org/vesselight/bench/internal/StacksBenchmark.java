package org.vesselight.bench.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.osgi.service.component.annotations.Component;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.phantom.Phantom;
import org.vesselight.phantom.RenalPhantom;
import org.vesselight.phantom.Truth;
import org.vesselight.stacks.Agreement;
import org.vesselight.stacks.CleanUp;
import org.vesselight.stacks.Cylinder;
import org.vesselight.stacks.HistogramStack;
import org.vesselight.stacks.Proposal;
import org.vesselight.stacks.ReferenceMask;
import org.vesselight.stacks.Selection;
import org.vesselight.stacks.StackLayout;
import org.vesselight.stacks.StackSpec;
import org.vesselight.volume.Mask;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/** How well and how fast a histogram stack finds a kidney from a cylinder alone, axial against radial. */
@Component(service = Benchmark.class)
public final class StacksBenchmark implements Benchmark {
    private static final double MARGIN_MM = 5;
    private static final double[] OTHER_MARGINS_MM = {0, 10, 15};

    @Override
    public String name() {
        return "stacks";
    }

    @Override
    public void run(Bench bench) {
        bench.row(
                "Case",
                "Stack",
                "Range",
                "Warned",
                "Dice, none",
                "largest",
                "smooth",
                "Margins 0-15 mm",
                "SE",
                "PPV",
                "Stack ms",
                "Region ms");
        Phantom phantom = RenalPhantom.standard().generate();
        measure(bench, "Phantom, left kidney", phantom.volume(), phantom.truth().mask(Truth.LEFT_KIDNEY));
        measure(
                bench,
                "Phantom, right kidney",
                phantom.volume(),
                phantom.truth().mask(Truth.RIGHT_KIDNEY));
        bench.data("abdomen/totalseg_ct_3mm").ifPresent(folder -> {
            Volume ct = VolumeFiles.read(folder.resolve("example_ct.nii.gz"));
            Volume labels = VolumeFiles.read(folder.resolve("example_seg_fast_force_split.nii.gz"));
            List<String> organs = List.of("spleen", "right kidney", "left kidney", "gallbladder", "liver");
            for (int label = 1; label <= organs.size(); label++) {
                measure(
                        bench,
                        "CT, " + organs.get(label - 1),
                        ct,
                        ReferenceMask.withLabel(labels, label, ct.grid()).mask());
            }
        });
        bench.data("abdomen/ukat_kidney_ge_01").ifPresent(folder -> {
            Volume mr = VolumeFiles.read(folder.resolve("image.nii.gz"));
            for (String side : List.of("left", "right")) {
                Volume outline =
                        VolumeFiles.read(folder.resolve("roi-" + Character.toUpperCase(side.charAt(0)) + ".nii.gz"));
                measure(
                        bench,
                        "MR, " + side + " kidney",
                        mr,
                        ReferenceMask.withLabel(outline, 1, mr.grid()).mask());
            }
        });
        bench.row();
        bench.row(
                "Making the renal phantom, ms",
                Bench.medianMs(0, 3, () -> RenalPhantom.standard().generate()));
    }

    private static void measure(Bench bench, String name, Volume volume, Mask organ) {
        for (StackLayout layout : List.of(StackLayout.RADIAL, StackLayout.AXIAL)) {
            DoubleFunction<StackSpec> withMargin =
                    margin -> StackSpec.radial(Cylinder.around(organ, margin)).withLayout(layout);
            StackSpec spec = withMargin.apply(MARGIN_MM);
            Proposal proposal = HistogramStack.of(volume, spec, Progress.NONE).proposal();
            Selection range = proposal.selection();
            Mask region = HistogramStack.pick(volume, spec, range, CleanUp.SMOOTH, Progress.NONE);
            Agreement smooth = Agreement.of(region, organ);
            boolean doubted = !proposal.isDistinct()
                    || HistogramStack.doubtAbout(region, spec).isPresent();
            DoubleSummaryStatistics spread = Arrays.stream(OTHER_MARGINS_MM)
                    .map(margin -> score(volume, withMargin.apply(margin), CleanUp.SMOOTH, organ)
                            .dice())
                    .summaryStatistics();
            spread.accept(smooth.dice());
            bench.row(
                    name,
                    layout.id(),
                    Numbers.brief(range.low()) + " to " + Numbers.brief(range.high()),
                    doubted ? "yes" : "no",
                    score(volume, spec, CleanUp.NONE, organ).dice(),
                    score(volume, spec, CleanUp.LARGEST, organ).dice(),
                    smooth.dice(),
                    String.format(Locale.ROOT, "%.2f-%.2f", spread.getMin(), spread.getMax()),
                    smooth.percentages().getOrDefault("SE", Double.NaN),
                    smooth.percentages().getOrDefault("PPV", Double.NaN),
                    Bench.medianMs(4, 5, () -> HistogramStack.of(volume, spec, Progress.NONE)),
                    Bench.medianMs(
                            0, 3, () -> HistogramStack.pick(volume, spec, range, CleanUp.SMOOTH, Progress.NONE)));
        }
    }

    private static Agreement score(Volume volume, StackSpec spec, CleanUp cleanUp, Mask organ) {
        Selection range =
                HistogramStack.of(volume, spec, Progress.NONE).proposal().selection();
        return Agreement.of(HistogramStack.pick(volume, spec, range, cleanUp, Progress.NONE), organ);
    }
}
