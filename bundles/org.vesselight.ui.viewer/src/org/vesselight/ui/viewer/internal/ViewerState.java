package org.vesselight.ui.viewer.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.render.Clipping;
import org.vesselight.transfer.RenderMode;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Property;

/** What the 3D view, the slices and the menu share beyond the case. */
@Component(service = ViewerState.class)
public final class ViewerState {
    private final CaseModel model;
    private final Property<Boolean> cropHandles = new Property<>(false);
    private final Property<Boolean> functionOverlay = new Property<>(false);

    @Activate
    public ViewerState(@Reference CaseModel model) {
        this.model = model;
        model.tool().onChange(() -> RulerTool.clearMark(model));
        model.openVolume().onChange(() -> cropHandles.set(false));
    }

    CaseModel model() {
        return model;
    }

    Property<Boolean> cropHandles() {
        return cropHandles;
    }

    /** Whether the slices tint what the transfer function shows. */
    Property<Boolean> functionOverlay() {
        return functionOverlay;
    }

    /** The function by which slices are tinted, while that is on. */
    Optional<TransferFunction> tint() {
        return functionOverlay.get() ? Optional.of(model.preset().get().function()) : Optional.empty();
    }

    /** Calls the listener after any change to what the views draw, until the owner is disposed. */
    void onChange(Control owner, Runnable listener) {
        model.onSceneChange(owner, listener);
        List.<Property<?>>of(
                        cropHandles,
                        functionOverlay,
                        model.crosshair(),
                        model.greyWindow(),
                        model.rulers(),
                        model.outlines(),
                        model.tool())
                .forEach(property -> property.onChange(owner, listener));
    }

    /** Moves the crosshair from a slice. A thin slab goes with it, so that the 3D view shows the same place. */
    void pointAt(Vec3 lps) {
        model.crosshair().set(lps);
        bringSlabToCrosshair();
    }

    void setMode(RenderMode mode) {
        model.preset().update(preset -> preset.withMode(mode));
        bringSlabToCrosshair();
    }

    boolean showsSlab() {
        return model.preset().get().mode() == RenderMode.SLAB_MIP;
    }

    /** Moves the slab away from the viewer, or if there is none, cuts deeper with the clip plane. */
    void push(int steps) {
        model.volume().map(Volume::grid).ifPresent(grid -> {
            double mm = 2 * steps * grid.smallestSpacingMm();
            if (showsSlab()) {
                model.camera()
                        .update(camera ->
                                camera.withTarget(Positions.slid(grid, camera.target(), camera.forward(), mm)));
            } else {
                changePlane(plane ->
                        new Clipping.Plane(Positions.slid(grid, plane.point(), plane.normal(), -mm), plane.normal()));
            }
        });
    }

    void changePlane(UnaryOperator<Clipping.Plane> change) {
        model.clipping().update(clipping -> clipping.withPlane(clipping.plane().map(change)));
    }

    /** Lets Escape put the pointer tool away wherever the focus is in the owner's window. */
    void endToolOnEscape(Control owner) {
        Listener escape = event -> {
            if (event.keyCode == SWT.ESC
                    && event.widget instanceof Control control
                    && control.getShell() == owner.getShell()) {
                model.tool().set(Optional.empty());
            }
        };
        owner.getDisplay().addFilter(SWT.KeyDown, escape);
        owner.addDisposeListener(event -> event.display.removeFilter(SWT.KeyDown, escape));
    }

    private void bringSlabToCrosshair() {
        if (showsSlab()) {
            model.camera().update(camera -> {
                double depthMm = model.crosshair().get().minus(camera.target()).dot(camera.forward());
                return camera.withTarget(camera.target().plus(camera.forward().times(depthMm)));
            });
        }
    }
}
