package org.vesselight.ui.viewer.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.vesselight.render.Annotations;
import org.vesselight.render.Pen;
import org.vesselight.render.Renderers;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.FrameImages;
import org.vesselight.workbench.ModelView;
import org.vesselight.workbench.Property;
import org.vesselight.workbench.VolumeCanvas;

/** The large 3D picture of the open case. */
public final class VolumeView extends ModelView {
    private Optional<VolumeCanvas> focus = Optional.empty();

    @Override
    protected void createContent(Composite parent, CaseModel model) {
        ViewerState state = service(ViewerState.class);
        Composite root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        new VolumeToolbar(root, state);
        WarningBar warnings = new WarningBar(root);
        VolumeCanvas canvas = new VolumeCanvas(root);
        canvas.setData("name", "volume");
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        focus = Optional.of(canvas);

        Property<Optional<Point>> pointer = Hover.over(canvas);
        new VolumeInput(canvas, state, pointer).attach();
        state.endToolOnEscape(canvas);
        canvas.addOverlay(new VolumeOverlay(state, pointer)::paint);
        canvas.onCameraChange(model.camera()::set);
        ControlsHelp.onKey(canvas, () -> ControlsHelp.showForVolume(canvas));
        canvas.addPaintListener(event -> {
            if (model.volume().isEmpty()) {
                FrameImages.annotate(event.gc, canvas, VolumeView::paintEmptyState);
            }
        });

        Runnable showScene = () -> model.scene().ifPresentOrElse(canvas::setScene, canvas::clear);
        model.onSceneChange(canvas, showScene);
        showScene.run();
        // A change of scene is painted when its frame arrives; these change only what is drawn over it.
        List.<Property<?>>of(
                        model.crosshair(),
                        model.rulers(),
                        model.outlines(),
                        model.tool(),
                        model.clipping(),
                        state.cropHandles())
                .forEach(property -> property.onChange(canvas, canvas::redraw));
        redrawOnHover(canvas, state);

        Runnable warn = () -> warnings.show(model, service(Renderers.class).notice());
        model.estimate().onChange(canvas, warn);
        model.openVolume().onChange(canvas, warn);
        canvas.onPainted((scene, renderer) -> warn.run());
        warn.run();

        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        Actions.add(
                tools, canvas, state, ViewerAction.RULER, ViewerAction.ERASE, ViewerAction.PICTURE, ViewerAction.ORBIT);
        tools.add(Actions.of("3D Controls (F1)", "help", () -> ControlsHelp.showForVolume(canvas)));
    }

    @Override
    public void setFocus() {
        focus.ifPresent(VolumeCanvas::setFocus);
    }

    private static void redrawOnHover(VolumeCanvas canvas, ViewerState state) {
        canvas.addListener(SWT.MouseEnter, event -> canvas.redraw());
        canvas.addListener(SWT.MouseExit, event -> canvas.redraw());
        canvas.addListener(SWT.MouseMove, event -> {
            boolean hasHandles = state.cropHandles().get()
                    || state.model().clipping().get().plane().isPresent();
            if (hasHandles && (event.stateMask & SWT.BUTTON_MASK) == 0) {
                canvas.redraw();
            }
        });
    }

    private static void paintEmptyState(Pen pen) {
        double x = pen.width() / 2;
        double y = pen.height() / 2;
        pen.text(Annotations.INK, "No scan is open", x, y - 11, Pen.Anchor.CENTRE);
        pen.text(
                VolumeOverlay.FAINT,
                "Open a folder, a file or the demo from the File menu.",
                x,
                y + 11,
                Pen.Anchor.CENTRE);
    }
}
