package org.vesselight.ui.transfer.internal.presets;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.vesselight.transfer.PresetFiles;
import org.vesselight.ui.transfer.internal.CaseHandler;
import org.vesselight.volume.Volume;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.Services;

/** Applies a preset file of any readable format to the open volume. */
public final class OpenPresetHandler extends CaseHandler {
    private static final String TITLE = "Load Preset";

    private final LatestJob job = LatestJob.visible(TITLE);

    public OpenPresetHandler() {
        Services.get(CaseModel.class).openVolume().onChange(job::cancel);
    }

    @Override
    protected void run(CaseModel model, Volume volume, ExecutionEvent event) {
        PresetPlacer placer = Services.get(PresetPlacer.class);
        Dialogs.chooseFile(
                        TITLE,
                        new Dialogs.FileType("Presets of Vesselight and 3D Slicer", "*.json;*.vp;*.JSON;*.VP"),
                        new Dialogs.FileType("All files", "*"))
                .ifPresent(file ->
                        job.submit(progress -> placer.place(PresetFiles.read(file), volume, progress), placed -> {
                            model.preset().set(placed.preset());
                            placed.warning()
                                    .ifPresent(warning -> MessageDialog.openWarning(
                                            Dialogs.shell(), TITLE, Dialogs.literal(warning)));
                        }));
    }
}
