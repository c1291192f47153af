package org.vesselight.ui.vessels.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.vesselight.render.Annotations;
import org.vesselight.render.LabelLayer;
import org.vesselight.render.Pen;
import org.vesselight.render.Renderers;
import org.vesselight.render.Scene;
import org.vesselight.vessels.DiameterMips;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.Services;
import org.vesselight.workbench.VolumeCanvas;

/** The colour-coded MIPs from four fixed angles, beside one from the current camera that can be turned. */
final class MipDialog extends Dialog {
    private static final int SAVE = IDialogConstants.CLIENT_ID;

    private final CaseModel model;
    private final VesselSession.Result result;
    private final List<VolumeCanvas> canvases = new ArrayList<>();

    MipDialog(Shell parent, CaseModel model, VesselSession.Result result) {
        super(parent);
        this.model = model;
        this.result = result;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Point getInitialSize() {
        Rectangle screen = getShell().getMonitor().getClientArea();
        return new Point(screen.width * 9 / 10, screen.height * 9 / 10);
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Colour-Coded MIPs");
        Composite grid = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .equalWidth(true)
                .margins(6, 6)
                .spacing(4, 4)
                .applyTo(grid);
        for (int degrees : DiameterMips.ANGLES_DEGREES) {
            addCanvas(grid, degrees + "°", 1).claimMouse(event -> true);
            if (canvases.size() == 2) {
                addCanvas(grid, "Current camera (drag to turn)", 2);
            }
        }
        model.scene()
                .ifPresent(plain -> LatestJob.visible("Projecting")
                        .ownedBy(grid)
                        .submit(
                                progress -> DiameterMips.scene(plain, result.analysis(), result.colouring(), progress),
                                this::show));
        return grid;
    }

    private VolumeCanvas addCanvas(Composite grid, String caption, int span) {
        VolumeCanvas canvas = new VolumeCanvas(grid);
        canvas.setData("name", "mip " + caption);
        canvas.addOverlay((pen, scene) -> pen.text(Annotations.INK, caption, 10, 14, Pen.Anchor.LEFT));
        GridDataFactory.fillDefaults().grab(true, true).span(span, span).applyTo(canvas);
        canvases.add(canvas);
        return canvas;
    }

    private void show(Scene scene) {
        // One legend serves all five pictures.
        Scene bare = scene.withLayers(scene.layers().stream()
                .map(layer -> new LabelLayer(layer.labels(), layer.styles(), layer.hidesUnlabelled(), Optional.empty()))
                .toList());
        Iterator<Integer> angles = DiameterMips.ANGLES_DEGREES.iterator();
        for (VolumeCanvas canvas : canvases) {
            canvas.setScene(
                    canvas == turnable()
                            ? scene
                            : bare.withCamera(DiameterMips.camera(result.analysis(), angles.next())));
        }
    }

    private VolumeCanvas turnable() {
        return canvases.get(2);
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, SAVE, "Save Pictures…", false);
        createButton(parent, IDialogConstants.CANCEL_ID, "Close", true);
    }

    @Override
    protected void buttonPressed(int button) {
        if (button == SAVE) {
            turnable()
                    .scene()
                    .ifPresent(scene ->
                            Dialogs.chooseFolder("Folder for the MIPs").ifPresent(folder -> save(scene, folder)));
        } else {
            super.buttonPressed(button);
        }
    }

    private void save(Scene scene, Path folder) {
        Renderers renderers = Services.get(Renderers.class);
        if (!Files.exists(folder.resolve("mip-000.png")) || Dialogs.mayReplace(folder.resolve("mip-*.png"))) {
            LatestJob.visible("Saving MIPs")
                    .submit(
                            progress -> {
                                DiameterMips.write(scene, result.analysis(), renderers, folder, progress);
                                DiameterMips.write(scene, renderers, folder.resolve("mip-camera.png"), progress);
                                return folder;
                            },
                            written -> {});
        }
    }
}
