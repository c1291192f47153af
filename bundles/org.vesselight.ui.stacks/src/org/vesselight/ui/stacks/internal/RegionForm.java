package org.vesselight.ui.stacks.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.ColorDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.vesselight.stacks.CleanUp;
import org.vesselight.stacks.Region;
import org.vesselight.stacks.Selection;
import org.vesselight.transfer.Rgb;
import org.vesselight.volume.Numbers;
import org.vesselight.workbench.Palette;

/** The selected region's name, range, clean-up, colour and opacity. */
final class RegionForm {
    private static final String RANGE_FORM = "A range is the lowest and the highest intensity, such as 200 to 280";
    private static final int OPACITY_STEPS = 100;

    private final Regions regions;
    private final Text name;
    private final Button colour;
    private final Text range;
    private final Combo cleanUp;
    private final Scale opacity;

    RegionForm(Composite parent, Regions regions) {
        this.regions = regions;
        Composite form = Fields.wide(Fields.grid(parent, 3, false), 1);
        Fields.label(form, "Name");
        name = Fields.wide(Fields.text(form, "region-name", "The region's name", this::rename), 1);
        colour = Fields.button(form, SWT.PUSH, "Colour…", "Choose the region's colour", this::chooseColour);
        GridDataFactory.swtDefaults().applyTo(colour);
        Fields.label(form, "Range");
        range = Fields.wide(Fields.text(form, "region-range", RANGE_FORM, this::setRange), 2);
        Fields.label(form, "Clean-up");
        cleanUp = Fields.wide(
                Fields.combo(
                        form,
                        "region-clean-up",
                        "Smoothing and opening part an organ from those that it touches",
                        index -> regions.edit(region -> region.withCleanUp(CleanUp.values()[index])),
                        "None",
                        "Largest component",
                        "Smooth, open, largest"),
                2);
        Fields.label(form, "Opacity");
        opacity = Fields.wide(new Scale(form, SWT.HORIZONTAL), 2);
        opacity.setData("name", "region-opacity");
        opacity.setMaximum(OPACITY_STEPS);
        // Squaring gives most of the slider to the faint opacities, through which vessels show.
        opacity.addListener(
                SWT.Selection,
                event -> restyle(look -> new Region.Look(
                        look.name(),
                        look.colour(),
                        Math.pow(opacity.getSelection() / (double) OPACITY_STEPS, 2),
                        look.visible())));
        regions.list().onChange(form, this::refresh);
        refresh();
    }

    private void rename(String text) {
        if (!text.isEmpty()) {
            restyle(look -> new Region.Look(text, look.colour(), look.opacity(), look.visible()));
        }
    }

    private void setRange(String text) {
        double[] ends = Fields.numbers(text, 2, RANGE_FORM);
        regions.edit(region -> region.withSelection(
                region.spec(),
                new Selection(ends[0], ends[1], region.selection().slices())));
    }

    private void chooseColour() {
        ColorDialog dialog = new ColorDialog(colour.getShell());
        regions.list()
                .get()
                .current()
                .ifPresent(region ->
                        dialog.setRGB(Palette.colour(region.look().colour()).getRGB()));
        RGB chosen = dialog.open();
        if (chosen != null) {
            Rgb rgb = Rgb.of(chosen.red << 16 | chosen.green << 8 | chosen.blue);
            restyle(look -> new Region.Look(look.name(), rgb, look.opacity(), look.visible()));
        }
    }

    private void restyle(UnaryOperator<Region.Look> change) {
        regions.edit(region -> region.withLook(change.apply(region.look())));
    }

    private void refresh() {
        Optional<Region> current = regions.list().get().current();
        List.of(name, colour, range, cleanUp, opacity).forEach(control -> control.setEnabled(current.isPresent()));
        Fields.update(name, current.map(region -> region.look().name()).orElse(""));
        Fields.update(
                range,
                current.map(Region::selection)
                        .map(box -> Numbers.brief(box.low()) + " to " + Numbers.brief(box.high()))
                        .orElse(""));
        current.ifPresent(region -> {
            cleanUp.select(region.cleanUp().ordinal());
            opacity.setSelection((int) Math.round(Math.sqrt(region.look().opacity()) * OPACITY_STEPS));
            opacity.setToolTipText(Numbers.brief(100 * region.look().opacity()) + " % per mm");
        });
    }
}
