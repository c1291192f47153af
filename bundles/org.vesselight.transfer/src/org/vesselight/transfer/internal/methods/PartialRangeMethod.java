package org.vesselight.transfer.internal.methods;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.vesselight.statistics.BlockShape;
import org.vesselight.statistics.PartialRanges;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.FittedClass;
import org.vesselight.transfer.Parameter;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.Tissue;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.volume.Histogram;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/** An angiography preset moved onto the vessels' peak among the {@link PartialRanges}. */
@Component(service = TransferMethod.class)
public final class PartialRangeMethod implements TransferMethod {
    private static final Parameter.Numeric EPSILON = new Parameter.Numeric(
            "epsilon",
            "Range weight",
            "The share of a block's voxels that must lie within one spread of a tissue's mean.",
            0.6,
            0.1,
            1,
            2);
    private static final Parameter.Numeric BLOCK =
            new Parameter.Numeric("block", "Block edge", "The edge of a block, in voxels.", 8, 4, 32, 0);

    /** More curves than this cannot be told apart on a histogram. */
    private static final int MOST_DRAWN = 6;

    @Override
    public String id() {
        return "partial-range";
    }

    @Override
    public String label() {
        return "Partial ranges";
    }

    @Override
    public String description() {
        return "Peels the tissues off one by one, each with the blocks of voxels that it fills, and moves a preset onto "
                + "the brightest. A reconstruction of the published method; needs vessels that fill a block.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(EPSILON, BLOCK, PeakChoice.LOW, PeakChoice.HIGH);
    }

    @Override
    public Estimate estimate(Volume volume, Settings settings, Progress progress) {
        progress.advance(0, "Separating tissues");
        PeakChoice choice = new PeakChoice(volume, settings);
        PartialRanges ranges = PartialRanges.of(
                volume,
                choice.bins(),
                BlockShape.cube((int) settings.number(BLOCK)),
                settings.number(EPSILON),
                progress);
        return choice.estimate(this, choice.among(ranges.topPeaks()), drawn(ranges.parts()), progress.part(0.6, 1));
    }

    /** The largest parts, and the brightest. */
    private static List<FittedClass> drawn(List<PartialRanges.Part> parts) {
        double voxels =
                parts.stream().mapToDouble(part -> part.histogram().total()).sum();
        List<FittedClass> classes = new ArrayList<>();
        for (PartialRanges.Part part : parts) {
            Histogram histogram = part.histogram();
            long larger = parts.stream()
                    .filter(other -> other.histogram().total() > histogram.total())
                    .count();
            if (larger < MOST_DRAWN - 1 || part.equals(parts.get(parts.size() - 1))) {
                classes.add(new FittedClass(
                        "Range " + (classes.size() + 1),
                        new Tissue(part.mean(), part.sd()),
                        histogram.total() / voxels,
                        value -> {
                            long bin = Math.round(histogram.bins().binOfValue(value));
                            return bin >= 0 && bin < histogram.size()
                                    ? histogram.count((int) bin)
                                            / histogram.bins().width()
                                    : 0;
                        }));
            }
        }
        return classes;
    }
}
