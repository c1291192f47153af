package org.vesselight.ui.transfer.internal.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.ColourMap;
import org.vesselight.transfer.ColourPoint;
import org.vesselight.transfer.OpacityPoint;
import org.vesselight.ui.transfer.internal.FunctionEdits;
import org.vesselight.ui.transfer.internal.plot.Axis;
import org.vesselight.ui.transfer.internal.plot.FunctionEditor;
import org.vesselight.ui.transfer.internal.plot.Handle;
import org.vesselight.ui.transfer.internal.plot.PlotState;
import org.vesselight.volume.Numbers;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Property;
import org.vesselight.workbench.Styles;

/** The rows beside the plot, for typing what it shows. They fill a grid of three columns. */
final class EditorFields {
    private static final String CUSTOM = "Custom";

    private final CaseModel model;
    private final PlotState state;
    private final FunctionEditor editor;
    private final Consumer<String> refused;
    private final NumberField low;
    private final NumberField high;
    private final NumberField pointValue;
    private final StackLayout pointStack = new StackLayout();
    private final NumberField pointOpacity;
    private final Button pointColour;
    private final Combo colourMap;
    private final NumberField unitDistance;
    private final Button lighting;

    EditorFields(Composite grid, CaseModel model, PlotState state, FunctionEditor editor, Consumer<String> refused) {
        this.model = model;
        this.state = state;
        this.editor = editor;
        this.refused = refused;

        label(grid, "Breakpoints");
        low = intensity(
                grid,
                "Breakpoint 1",
                "Breakpoint 1: where the opacity starts to rise",
                value -> editor.setBreakpoint(true, value));
        high = intensity(
                grid,
                "Breakpoint 2",
                "Breakpoint 2: where the opacity stops rising",
                value -> editor.setBreakpoint(false, value));

        label(grid, "Point");
        pointValue = intensity(grid, "The point's intensity", "The selected point's intensity", this::setPointValue);
        pointValue.control().setMessage("value");
        Composite either = new Composite(grid, SWT.NONE);
        either.setLayout(pointStack);
        pointOpacity = new NumberField(
                either,
                NumberField.between(
                        "The point's opacity",
                        "The selected point's opacity, in per cent for each unit distance",
                        0,
                        100),
                this::setPointOpacity,
                refused);
        pointOpacity.control().setMessage("opacity");
        GridDataFactory.fillDefaults()
                .hint(0, pointOpacity.control().computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .applyTo(either);
        pointColour = button(
                either, "Colour…", "Change the selected point's colour", () -> editor.chooseColour(grid.getShell()));

        label(grid, "Colours");
        colourMap = colourMaps(grid);

        label(grid, "Unit, mm");
        unitDistance = new NumberField(
                grid,
                NumberField.between(
                        "The unit distance",
                        "Unit distance: the length of ray, in millimetres, that each opacity is for. A longer one is clearer.",
                        0.01,
                        1000),
                value -> model.preset().update(preset -> preset.withUnitDistanceMm(value)),
                refused);
        lighting = button(
                grid,
                "Lighting…",
                "Shading and its ambient, diffuse and specular light",
                () -> LightingDialog.showBeside(grid, model));
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(lighting);

        List.<Property<?>>of(model.preset(), model.openVolume(), editor.selection(), state.axis())
                .forEach(property -> property.onChange(grid, this::refresh));
        refresh();
    }

    static Label label(Composite grid, String text) {
        Label label = new Label(grid, SWT.NONE);
        label.setText(text);
        Styles.FAINT.applyTo(label);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(label);
        return label;
    }

    private static Button button(Composite parent, String text, String help, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.setToolTipText(help);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    private NumberField intensity(Composite grid, String name, String help, DoubleConsumer entered) {
        return new NumberField(
                grid, NumberField.between(name, help, -NumberField.LARGEST, NumberField.LARGEST), entered, refused);
    }

    private Combo colourMaps(Composite grid) {
        Combo combo = new Combo(grid, SWT.READ_ONLY);
        combo.setData("name", "colour map");
        combo.setToolTipText("A colour map, laid over the ramp");
        Arrays.stream(ColourMap.values()).forEach(map -> combo.add(map.label()));
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).span(2, 1).applyTo(combo);
        combo.addListener(
                SWT.Selection,
                event -> Arrays.stream(ColourMap.values())
                        .filter(map -> map.label().equals(combo.getText()))
                        .forEach(map -> {
                            editor.selection().set(Handle.NONE);
                            editor.apply(FunctionEdits.withColourMap(editor.function(), map));
                        }));
        return combo;
    }

    private void setPointValue(double value) {
        editor.selectedOpacity().ifPresent(point -> editor.setSelected(new OpacityPoint(value, point.opacity())));
        editor.selectedColour().ifPresent(point -> editor.setSelected(new ColourPoint(value, point.colour())));
    }

    private void setPointOpacity(double percent) {
        editor.selectedOpacity().ifPresent(point -> editor.setSelected(new OpacityPoint(point.value(), percent / 100)));
    }

    private void refresh() {
        boolean open = model.volume().isPresent();
        Axis axis = state.axis().get();
        Breakpoints ramp = FunctionEdits.ramp(editor.function());
        low.show(open ? axis.format(ramp.low()) : "");
        high.show(open ? axis.format(ramp.high()) : "");
        unitDistance.show(open ? Numbers.brief(model.preset().get().unitDistanceMm()) : "");
        lighting.setEnabled(open);
        colourMap.setEnabled(open);
        showColourMap(FunctionEdits.colourMap(editor.function()));

        Optional<ColourPoint> colour = editor.selectedColour();
        pointValue.show(editor.selectedOpacity()
                .map(OpacityPoint::value)
                .or(() -> colour.map(ColourPoint::value))
                .map(axis::format)
                .orElse(""));
        pointOpacity.show(editor.selectedOpacity()
                .map(point -> Numbers.brief(100 * point.opacity()) + " %")
                .orElse(""));
        pointStack.topControl = colour.isPresent() ? pointColour : pointOpacity.control();
        pointColour.getParent().layout();
    }

    /** "Custom" is listed only while it is true, since choosing it would do nothing. */
    private void showColourMap(Optional<ColourMap> map) {
        int custom = ColourMap.values().length;
        if (map.isEmpty() && colourMap.getItemCount() == custom) {
            colourMap.add(CUSTOM);
        }
        int index = map.map(ColourMap::ordinal).orElse(custom);
        if (colourMap.getSelectionIndex() != index) {
            colourMap.select(index);
        }
        if (map.isPresent() && colourMap.getItemCount() > custom) {
            colourMap.remove(custom);
        }
    }
}
