package org.vesselight.ui.transfer.internal.plot;

import java.util.Optional;
import org.eclipse.swt.widgets.Widget;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.ui.transfer.internal.FunctionEdits;
import org.vesselight.volume.Bins;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Volume;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Property;

/** How the plot looks at the open case: its zoom, its scale and what is laid over the histogram. */
public final class PlotState {
    private static final double DEEPEST_ZOOM = 2000;

    private final CaseModel model;
    private final Property<Axis> axis = new Property<>(new Axis(0, 1));
    private final Property<Boolean> logarithmic = new Property<>(true);
    private final Property<Boolean> classesShown = new Property<>(true);
    private final Property<Optional<AlphaCurve>> alphaCurve = new Property<>(Optional.empty());

    public PlotState(Widget owner, CaseModel model) {
        this.model = model;
        model.openVolume().onChange(owner, this::zoomToData);
        zoomToData();
    }

    public Property<Axis> axis() {
        return axis;
    }

    public Property<Boolean> logarithmic() {
        return logarithmic;
    }

    public Property<Boolean> classesShown() {
        return classesShown;
    }

    public Property<Optional<AlphaCurve>> alphaCurve() {
        return alphaCurve;
    }

    /** The data without its outliers, and the ramp. */
    public void zoomToData() {
        model.volume().ifPresent(volume -> {
            Bins bins = Bins.robust(volume.codeCounts(), ValueScale.CODES);
            axis.set(Axis.around(bins.centre(0), bins.centre(bins.count() - 1)));
            revealRamp();
        });
    }

    public void zoomToRamp() {
        Breakpoints ramp = FunctionEdits.ramp(function());
        double width = ramp.high() - ramp.low();
        show(Axis.around(ramp.low() - width / 2, ramp.high() + width));
    }

    /** Every voxel and every point. */
    public void zoomToAll() {
        axis.set(everything());
    }

    void zoom(double about, double factor) {
        show(axis.get().zoomed(about, Math.min(factor, axis.get().span() / narrowest())));
    }

    /** Shows as nearly this stretch as the limits of zooming and panning allow. */
    void show(Axis wanted) {
        Axis all = everything();
        Axis wide = wanted.span() < narrowest() ? new Axis(wanted.min(), wanted.min() + narrowest()) : wanted;
        axis.set(wide.within(all.zoomed(all.valueAt(0.5), 1 / 1.5)));
    }

    void revealRamp() {
        Breakpoints ramp = FunctionEdits.ramp(function());
        axis.update(shown -> shown.including(ramp.low(), ramp.high()));
    }

    private double narrowest() {
        return model.volume()
                        .map(volume -> Axis.around(volume.min(), volume.max()).span())
                        .orElse(1.0)
                / DEEPEST_ZOOM;
    }

    private Axis everything() {
        Breakpoints points = FunctionEdits.extent(function());
        return Axis.around(
                Math.min(points.low(), model.volume().map(Volume::min).orElse(points.low())),
                Math.max(points.high(), model.volume().map(Volume::max).orElse(points.high())));
    }

    private TransferFunction function() {
        return model.preset().get().function();
    }
}
