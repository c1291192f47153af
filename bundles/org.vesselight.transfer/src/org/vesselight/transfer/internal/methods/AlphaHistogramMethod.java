package org.vesselight.transfer.internal.methods;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.vesselight.statistics.AlphaHistogram;
import org.vesselight.statistics.BlockShape;
import org.vesselight.statistics.Peaks;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Parameter;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.volume.Histogram;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/** Lundström and others 2006, section 5.2: an angiography preset moved onto the vessels' peak in the α-histogram. */
@Component(service = TransferMethod.class)
public final class AlphaHistogramMethod implements TransferMethod {
    private static final Parameter.Numeric ALPHA = new Parameter.Numeric(
            "alpha",
            "Alpha",
            "How strongly values that lie close together are raised; 1 is the plain histogram.",
            10,
            1,
            Double.POSITIVE_INFINITY,
            1);
    private static final Parameter.Numeric BLOCK_X = edge("x", "columns");
    private static final Parameter.Numeric BLOCK_Y = edge("y", "rows");
    private static final Parameter.Numeric BLOCK_Z = edge("z", "slices");

    private static Parameter.Numeric edge(String axis, String unit) {
        return new Parameter.Numeric(
                "block-" + axis, "Block " + unit, "How many " + unit + " a block spans.", 8, 1, BlockShape.MAX_EDGE, 0);
    }

    @Override
    public String id() {
        return "alpha-histogram";
    }

    @Override
    public String label() {
        return "α-histogram";
    }

    @Override
    public String description() {
        return "Raises the values that fill whole blocks of voxels, and moves a preset onto the clearest bright peak. "
                + "Assumes vessels about as wide as a block, filling a few percent of the scan.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(ALPHA, BLOCK_X, BLOCK_Y, BLOCK_Z, PeakChoice.LOW, PeakChoice.HIGH);
    }

    @Override
    public Estimate estimate(Volume volume, Settings settings, Progress progress) {
        progress.advance(0, "Counting blocks");
        BlockShape block = new BlockShape(
                (int) settings.number(BLOCK_X), (int) settings.number(BLOCK_Y), (int) settings.number(BLOCK_Z));
        PeakChoice choice = new PeakChoice(volume, settings);
        Histogram histogram =
                AlphaHistogram.of(volume, choice.bins(), block, progress).at(settings.number(ALPHA));
        return choice.estimate(this, choice.among(Peaks.of(histogram)), List.of(), progress.part(0.4, 1));
    }
}
