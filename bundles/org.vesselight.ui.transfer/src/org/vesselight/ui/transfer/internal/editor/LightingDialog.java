package org.vesselight.ui.transfer.internal.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;
import org.vesselight.transfer.Lighting;
import org.vesselight.ui.transfer.internal.history.PresetHistory;
import org.vesselight.volume.Numbers;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Services;

/** Sliders for the lighting. It stays open beside the editor, and the picture follows as they move. */
final class LightingDialog extends Dialog {
    private static final int STEPS = 100;

    private final Control anchor;
    private final CaseModel model;
    private final List<Runnable> refreshers = new ArrayList<>();
    private Object gesture = new Object();

    private LightingDialog(Control anchor, CaseModel model) {
        super(anchor.getShell());
        this.anchor = anchor;
        this.model = model;
        setShellStyle(SWT.CLOSE | SWT.TITLE | SWT.BORDER | SWT.MODELESS);
        setBlockOnOpen(false);
    }

    static void showBeside(Control anchor, CaseModel model) {
        Arrays.stream(anchor.getShell().getShells())
                .filter(shell -> shell.getData() instanceof LightingDialog)
                .findFirst()
                .ifPresentOrElse(Shell::setActive, () -> new LightingDialog(anchor, model).open());
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Lighting");
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(14, 14, 14, 0)
                .spacing(8, 4)
                .applyTo(grid);
        Button shaded = new Button(grid, SWT.CHECK);
        shaded.setText("Shade with a light at the camera");
        GridDataFactory.swtDefaults().span(3, 1).applyTo(shaded);
        shaded.addListener(SWT.Selection, event -> change(new Object(), now -> now.withShaded(shaded.getSelection())));
        refreshers.add(() -> shaded.setSelection(lighting().shaded()));
        slider(
                grid,
                "Ambient",
                1,
                Lighting::ambient,
                (now, value) -> new Lighting(true, value, now.diffuse(), now.specular(), now.specularPower()));
        slider(
                grid,
                "Diffuse",
                1,
                Lighting::diffuse,
                (now, value) -> new Lighting(true, now.ambient(), value, now.specular(), now.specularPower()));
        slider(
                grid,
                "Specular",
                1,
                Lighting::specular,
                (now, value) -> new Lighting(true, now.ambient(), now.diffuse(), value, now.specularPower()));
        slider(
                grid,
                "Shininess",
                100,
                Lighting::specularPower,
                (now, value) -> new Lighting(true, now.ambient(), now.diffuse(), now.specular(), Math.max(1, value)));
        model.preset().onChange(grid, () -> refreshers.forEach(Runnable::run));
        model.openVolume().onChange(grid, this::close);
        refreshers.forEach(Runnable::run);
        return grid;
    }

    private void slider(
            Composite grid,
            String name,
            double max,
            ToDoubleFunction<Lighting> read,
            BiFunction<Lighting, Double, Lighting> write) {
        EditorFields.label(grid, name);
        Scale scale = new Scale(grid, SWT.HORIZONTAL);
        scale.setData("name", name);
        scale.setMaximum(STEPS);
        GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(scale);
        Label number = new Label(grid, SWT.RIGHT);
        GridDataFactory.swtDefaults().hint(40, SWT.DEFAULT).applyTo(number);
        scale.addListener(SWT.MouseDown, event -> gesture = new Object());
        scale.addListener(SWT.FocusIn, event -> gesture = new Object());
        scale.addListener(
                SWT.Selection, event -> change(gesture, now -> write.apply(now, scale.getSelection() * max / STEPS)));
        refreshers.add(() -> {
            double value = read.applyAsDouble(lighting());
            scale.setSelection((int) Math.round(value / max * STEPS));
            scale.setEnabled(lighting().shaded());
            number.setText(Numbers.brief(value));
        });
    }

    private Lighting lighting() {
        return model.preset().get().lighting();
    }

    private void change(Object partOf, UnaryOperator<Lighting> change) {
        Services.get(PresetHistory.class).edit(partOf, preset -> preset.withLighting(change.apply(preset.lighting())));
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true);
    }

    /** Low down and off to the side, where it hides little of the picture. */
    @Override
    @NonNullByDefault({})
    protected Point getInitialLocation(Point size) {
        Point corner = anchor.toDisplay(anchor.getSize());
        return new Point(corner.x, corner.y - size.y);
    }
}
