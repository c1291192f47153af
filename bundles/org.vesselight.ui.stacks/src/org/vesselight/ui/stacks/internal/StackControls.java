package org.vesselight.ui.stacks.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.vesselight.render.SlicePlane;
import org.vesselight.stacks.Cylinder;
import org.vesselight.stacks.StackLayout;
import org.vesselight.stacks.StackSpec;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Vec3;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Property;

/** The stack view's column of controls: where the stack lies and how it is cut. */
final class StackControls extends Composite {
    private static final String CYLINDER_FORM =
            "A cylinder is five numbers in mm: the centre's x, y and z (LPS), the radius and the height";

    private final CaseModel model;
    private final Regions regions;
    private final Button draw;
    private final Button clear;
    private final Text cylinder;
    private final Combo layout;
    private final Button interpolate;
    private final Button propose;

    StackControls(Composite parent, CaseModel model, Regions regions, Runnable showRegions) {
        super(parent, SWT.NONE);
        this.model = model;
        this.regions = regions;
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(6, 5)
                .spacing(5, 4)
                .applyTo(this);
        draw = Fields.button(
                this,
                SWT.TOGGLE,
                "Draw Cylinder",
                "Drag a circle round an organ in one slice, then its height in another",
                this::toggleTool);
        clear = Fields.button(
                this,
                SWT.PUSH,
                "Clear",
                "Show the stack of the whole volume; the regions stay",
                regions::clearCylinder);
        cylinder = Fields.wide(Fields.text(this, "stack-cylinder", CYLINDER_FORM, this::typed), 2);
        cylinder.setMessage("x, y, z, radius, height (mm)");
        layout = Fields.wide(
                Fields.combo(
                        this,
                        "stack-layout",
                        "How the slices are cut; radial slices turn about a cylinder's axis",
                        index -> recut(),
                        "Radial",
                        "Axial",
                        "Coronal",
                        "Sagittal"),
                1);
        interpolate = Fields.button(
                this,
                SWT.CHECK,
                "Interpolate",
                "Rebuild radial slices by interpolation, or else from the nearest voxels",
                this::recut);
        propose = Fields.button(
                this, SWT.PUSH, "Propose Range", "Select the lobe that persists through the slices", regions::propose);
        Fields.button(this, SWT.PUSH, "Regions", "Show the regions, to colour, compare or export them", showRegions);
        List.<Property<?>>of(model.openVolume(), model.tool(), regions.spec())
                .forEach(property -> property.onChange(this, this::refresh));
        addListener(SWT.Dispose, event -> {
            if (CylinderTool.isInUse(model)) {
                model.tool().set(Optional.empty());
                CylinderTool.clearDraft(model);
            }
        });
        refresh();
    }

    private void toggleTool() {
        if (CylinderTool.isInUse(model)) {
            model.tool().set(Optional.empty());
        } else {
            StackView.reveal(StackView.SLICES_VIEW);
            CylinderTool.start(model, regions::setCylinder);
        }
    }

    private void typed(String text) {
        if (text.isEmpty()) {
            regions.clearCylinder();
            return;
        }
        double[] mm = Fields.numbers(text, 5, CYLINDER_FORM);
        SlicePlane plane = regions.spec().get().cylinder().map(Cylinder::plane).orElse(SlicePlane.AXIAL);
        Vec3 centre = new Vec3(mm[0], mm[1], mm[2]);
        regions.setCylinder(new Cylinder(plane, centre, mm[3], mm[4]));
        if (model.volume()
                .filter(volume -> !Double.isNaN(volume.valueAt(centre)))
                .isPresent()) {
            model.crosshair().set(centre);
        }
    }

    private void recut() {
        StackLayout chosen = StackLayout.values()[layout.getSelectionIndex()];
        if (chosen == StackLayout.RADIAL && regions.spec().get().cylinder().isEmpty()) {
            if (!CylinderTool.isInUse(model)) {
                toggleTool();
            }
        } else {
            regions.recut(chosen, interpolate.getSelection());
        }
        refresh();
    }

    private void refresh() {
        StackSpec spec = regions.spec().get();
        boolean open = model.volume().isPresent();
        List.of(draw, cylinder, layout, propose).forEach(control -> control.setEnabled(open));
        clear.setEnabled(spec.cylinder().isPresent());
        draw.setSelection(CylinderTool.isInUse(model));
        if (!draw.getSelection()) {
            CylinderTool.clearDraft(model);
        }
        layout.select(spec.layout().ordinal());
        interpolate.setEnabled(spec.layout() == StackLayout.RADIAL);
        interpolate.setSelection(spec.interpolated());
        Fields.update(
                cylinder,
                spec.cylinder()
                        .map(drawn -> DoubleStream.of(
                                        drawn.centre().x(),
                                        drawn.centre().y(),
                                        drawn.centre().z(),
                                        drawn.radiusMm(),
                                        drawn.heightMm())
                                .mapToObj(mm -> Numbers.brief(drawn.radiusMm() < 5 ? mm : Math.round(mm * 10) / 10.0))
                                .collect(Collectors.joining(", ")))
                        .orElse(""));
    }
}
