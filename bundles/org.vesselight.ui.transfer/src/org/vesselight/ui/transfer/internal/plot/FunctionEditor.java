package org.vesselight.ui.transfer.internal.plot;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.ColorDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.ColourPoint;
import org.vesselight.transfer.OpacityPoint;
import org.vesselight.transfer.Rgb;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.ui.transfer.internal.FunctionEdits;
import org.vesselight.ui.transfer.internal.history.PresetHistory;
import org.vesselight.ui.transfer.internal.plot.Handle.Kind;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Palette;
import org.vesselight.workbench.Property;

/** The edits that the mouse, the keys, the menu and the fields share, and the selection that they work on. */
public final class FunctionEditor {
    private final CaseModel model;
    private final PresetHistory history;
    private final PlotState state;
    private final Property<Handle> selection = new Property<>(Handle.NONE);
    private boolean editing;

    public FunctionEditor(Widget owner, CaseModel model, PresetHistory history, PlotState state) {
        this.model = model;
        this.history = history;
        this.state = state;
        TransferFunction[] seen = {function()};
        model.preset().onChange(owner, () -> {
            if (!editing && !function().equals(seen[0])) {
                selection.set(Handle.NONE);
                if (!FunctionEdits.ramp(function()).equals(FunctionEdits.ramp(seen[0]))) {
                    state.revealRamp();
                }
            }
            seen[0] = function();
        });
    }

    public TransferFunction function() {
        return model.preset().get().function();
    }

    public Property<Handle> selection() {
        return selection;
    }

    public Optional<OpacityPoint> selectedOpacity() {
        return selected(Kind.OPACITY_POINT, function().opacity());
    }

    public Optional<ColourPoint> selectedColour() {
        return selected(Kind.COLOUR_POINT, function().colours());
    }

    private <T> Optional<T> selected(Kind kind, List<T> points) {
        Handle handle = selection.get();
        return points.stream().skip(handle.index()).findFirst().filter(point -> handle.kind() == kind);
    }

    /** One step of the history. */
    public void apply(TransferFunction changed) {
        apply(new Object(), changed);
    }

    void apply(Object gesture, TransferFunction changed) {
        editing = true;
        try {
            history.edit(gesture, preset -> preset.withFunction(changed));
        } finally {
            editing = false;
        }
    }

    /** A breakpoint that is set past the other pushes it along, so that the two can be typed in either order. */
    public void setBreakpoint(boolean low, double value) {
        Breakpoints ramp = FunctionEdits.ramp(function());
        double width = Math.max(ramp.high() - ramp.low(), Math.ulp(value));
        setRamp(
                low
                        ? new Breakpoints(value, value < ramp.high() ? ramp.high() : value + width)
                        : new Breakpoints(value > ramp.low() ? ramp.low() : value - width, value));
    }

    void setRamp(Breakpoints ramp) {
        apply(FunctionEdits.withRamp(function(), ramp));
        state.revealRamp();
    }

    /** Unlike a drag, this may pass the point's neighbours. */
    public void setSelected(OpacityPoint point) {
        apply(FunctionEdits.withOpacityPoint(function(), selection.get().index(), point));
        selection.set(new Handle(Kind.OPACITY_POINT, function().opacity().indexOf(point)));
        state.axis().update(axis -> axis.including(point.value(), point.value()));
    }

    public void setSelected(ColourPoint point) {
        apply(FunctionEdits.withColourPoint(function(), selection.get().index(), point));
        selection.set(new Handle(Kind.COLOUR_POINT, function().colours().indexOf(point)));
        state.axis().update(axis -> axis.including(point.value(), point.value()));
    }

    void add(Object gesture, OpacityPoint point) {
        apply(gesture, function().withOpacity(FunctionEdits.plus(function().opacity(), point)));
        selection.set(new Handle(Kind.OPACITY_POINT, function().opacity().lastIndexOf(point)));
    }

    /** The new point has the colour that was there already. */
    void addColour(Object gesture, double value) {
        ColourPoint point = new ColourPoint(value, function().colourAt(value));
        apply(gesture, function().withColours(FunctionEdits.plus(function().colours(), point)));
        selection.set(new Handle(Kind.COLOUR_POINT, function().colours().lastIndexOf(point)));
    }

    boolean canDelete() {
        return selectedOpacity().isPresent() && function().opacity().size() > 1
                || selectedColour().isPresent() && function().colours().size() > 1;
    }

    void deleteSelected() {
        if (canDelete()) {
            Handle handle = selection.get();
            selection.set(Handle.NONE);
            apply(
                    handle.kind() == Kind.OPACITY_POINT
                            ? function()
                                    .withOpacity(FunctionEdits.minus(function().opacity(), handle.index()))
                            : function()
                                    .withColours(FunctionEdits.minus(function().colours(), handle.index())));
        }
    }

    /** Asks for the selected colour point's new colour. */
    public void chooseColour(Shell shell) {
        selectedColour().ifPresent(point -> {
            ColorDialog dialog = new ColorDialog(shell);
            dialog.setText("Colour at " + state.axis().get().format(point.value()));
            dialog.setRGB(Palette.colour(point.colour()).getRGB());
            RGB chosen = dialog.open();
            if (chosen != null && selectedColour().equals(Optional.of(point))) {
                setSelected(new ColourPoint(point.value(), Rgb.of(chosen.red << 16 | chosen.green << 8 | chosen.blue)));
            }
        });
    }
}
