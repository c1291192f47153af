package org.vesselight.ui.transfer.internal.editor;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.vesselight.statistics.AlphaHistogram;
import org.vesselight.statistics.BlockShape;
import org.vesselight.statistics.Peaks;
import org.vesselight.transfer.Parameter;
import org.vesselight.ui.transfer.internal.plot.AlphaCurve;
import org.vesselight.ui.transfer.internal.plot.PlotState;
import org.vesselight.volume.Bins;
import org.vesselight.volume.Volume;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.LatestJob;

/** The row that lays an α-histogram and its peaks over the plot. The voxels are read once, when it is first moved. */
final class AlphaSlider {
    /** The first position is off. */
    private static final double[] ALPHAS = {0, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7, 10, 20, Double.POSITIVE_INFINITY};

    private static final int MOST_BINS = 512;

    /** As many as the paper's choice of peak looks at. */
    private static final int MARKED_PEAKS = 4;

    private final CaseModel model;
    private final PlotState state;
    private final Consumer<String> failed;
    private final Label label;
    private final Scale scale;
    private final LatestJob reading;
    private final LatestJob analysing;
    private Optional<AlphaHistogram> blocks = Optional.empty();

    AlphaSlider(Composite grid, CaseModel model, PlotState state, Consumer<String> failed) {
        this.model = model;
        this.state = state;
        this.failed = failed;
        reading = LatestJob.quiet("Reading blocks for the α-histogram").ownedBy(grid);
        analysing = LatestJob.quiet("Finding peaks").ownedBy(grid);
        label = EditorFields.label(grid, "");
        scale = new Scale(grid, SWT.HORIZONTAL);
        scale.setData("name", "alpha");
        scale.setMaximum(ALPHAS.length - 1);
        scale.setPageIncrement(1);
        String help =
                "Marks the peaks of the α-histogram. At α = 1 it is the ordinary histogram; a higher α lifts tissues that are small but lie together, such as vessels.";
        scale.setToolTipText("α: higher values lift small, compact tissues");
        label.setToolTipText(help);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).span(2, 1).applyTo(scale);
        scale.addListener(SWT.Selection, event -> refresh());
        model.openVolume().onChange(grid, () -> {
            reading.cancel();
            blocks = Optional.empty();
            state.alphaCurve().set(Optional.empty());
            refresh();
        });
        refresh();
    }

    private void refresh() {
        double alpha = ALPHAS[scale.getSelection()];
        label.setText(
                alpha == 0
                        ? "α peaks: off"
                        : "α = " + (Double.isInfinite(alpha) ? "∞" : Parameter.Numeric.format(alpha)));
        scale.setEnabled(model.volume().isPresent());
        analysing.cancel();
        if (alpha == 0) {
            state.alphaCurve().set(Optional.empty());
        } else if (blocks.isPresent()) {
            analyse(blocks.get(), alpha);
        } else if (!reading.running().get()) {
            model.volume().ifPresent(this::read);
        }
    }

    private void read(Volume volume) {
        reading.submit(
                progress -> AlphaHistogram.of(
                        volume, Bins.robust(volume.codeCounts(), MOST_BINS), BlockShape.STANDARD, progress),
                read -> {
                    blocks = Optional.of(read);
                    refresh();
                },
                failed);
    }

    private void analyse(AlphaHistogram read, double alpha) {
        analysing.submit(
                progress -> {
                    Peaks peaks = Peaks.of(read.at(alpha));
                    return new AlphaCurve(alpha, peaks.smoothed(), peaks.strongest(MARKED_PEAKS));
                },
                curve -> state.alphaCurve().set(Optional.of(curve)),
                failed);
    }
}
