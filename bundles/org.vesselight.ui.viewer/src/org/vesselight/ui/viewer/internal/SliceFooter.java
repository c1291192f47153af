package org.vesselight.ui.viewer.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.vesselight.render.GreyWindow;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.Styles;

/** Under the slices: the value and position, and the window as numbers; or, while a tool is set, its hint. */
final class SliceFooter {
    private final CaseModel model;
    private final SliceWindow window;
    private final List<SlicePane> panes;
    private final Label value;
    private final Label position;
    private final Text level;
    private final Text width;

    SliceFooter(Composite parent, CaseModel model, SliceWindow window, List<SlicePane> panes) {
        this.model = model;
        this.window = window;
        this.panes = panes;
        Composite stack = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(stack);
        StackLayout layout = new StackLayout();
        layout.marginWidth = 6;
        layout.marginHeight = 3;
        stack.setLayout(layout);
        Label hint = new Label(stack, SWT.WRAP);
        Composite numbers = new Composite(stack, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(numbers);

        Composite readout = row(numbers, 2);
        value = label(readout, "slice-value", "The voxel under the pointer, or else at the crosshair");
        position = label(
                readout,
                "slice-position",
                "Left or right, posterior or anterior, superior or inferior of the scanner's origin");
        Styles.FAINT.applyTo(position);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(position);
        Composite fields = row(numbers, 4);
        width = field(
                fields,
                "Window",
                "window-width",
                "The range of values from black to white",
                (now, typed) -> new GreyWindow(now.level(), typed));
        level = field(
                fields,
                "Level",
                "window-level",
                "The value shown as middle grey",
                (now, typed) -> new GreyWindow(typed, now.width()));

        Runnable showHint = () -> {
            hint.setText(Dialogs.literal(model.tool()
                    .get()
                    .map(tool -> ControlsHelp.withWayOut(tool.hint()))
                    .orElse("")));
            layout.topControl = hint.getText().isEmpty() ? numbers : hint;
            parent.layout(true, true);
        };
        model.tool().onChange(stack, showHint);
        model.openVolume().onChange(stack, this::showReadout);
        model.crosshair().onChange(stack, this::showReadout);
        panes.forEach(pane -> pane.pointer().onChange(stack, this::showReadout));
        window.onChange(stack, this::showWindow);
        showHint.run();
        showReadout();
        showWindow();
    }

    private static Composite row(Composite parent, int columns) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 0).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        return row;
    }

    private static Label label(Composite row, String name, String toolTip) {
        Label label = new Label(row, SWT.NONE);
        label.setData("name", name);
        label.setToolTipText(toolTip);
        return label;
    }

    private Text field(
            Composite row,
            String caption,
            String name,
            String toolTip,
            BiFunction<GreyWindow, Double, GreyWindow> change) {
        new Label(row, SWT.NONE).setText(caption);
        Text field = new Text(row, SWT.BORDER | SWT.RIGHT);
        field.setData("name", name);
        field.setToolTipText(toolTip + ". A right drag in a slice changes it too.");
        GridDataFactory.swtDefaults().hint(52, SWT.DEFAULT).applyTo(field);
        Listener commit = event -> {
            // The field shows a rounded number, which must not replace the exact one unless it was edited.
            if (!field.getText().equals(field.getData())) {
                window.get()
                        .flatMap(now -> parse(field.getText()).map(typed -> change.apply(now, typed)))
                        .filter(changed -> changed.width() > 0)
                        .ifPresent(window::set);
                showWindow();
            }
        };
        field.addListener(SWT.DefaultSelection, commit);
        field.addListener(SWT.FocusOut, commit);
        return field;
    }

    private static Optional<Double> parse(String text) {
        try {
            return Optional.of(Double.parseDouble(text.replace(',', '.'))).filter(Double::isFinite);
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    private void showWindow() {
        show(width, window.get().map(GreyWindow::width));
        show(level, window.get().map(GreyWindow::level));
    }

    private static void show(Text field, Optional<Double> number) {
        field.setEnabled(number.isPresent());
        field.setText(number.map(Numbers::brief).orElse(""));
        field.setData(field.getText());
    }

    private void showReadout() {
        Optional<Volume> volume = model.volume();
        Optional<Vec3> lps = volume.map(open -> panes.stream()
                .flatMap(pane -> pane.pointer().get().map(pane.viewport(open.grid())::at).stream())
                .findFirst()
                .orElse(model.crosshair().get()));
        value.setText(volume.flatMap(open -> lps.map(at -> Positions.valueAt(open, at)))
                .orElse(""));
        position.setText(lps.map(Positions::of).orElse(""));
        value.getParent().layout();
    }
}
