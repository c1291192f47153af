package org.vesselight.ui.transfer.internal.presets;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.window.Window;
import org.vesselight.ui.transfer.internal.CaseHandler;
import org.vesselight.volume.Volume;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.Services;

/** Finds the scan's landmarks, then asks how to save the preset. */
public final class SavePresetHandler extends CaseHandler {
    private final LatestJob job = LatestJob.visible("Finding landmarks");

    public SavePresetHandler() {
        Services.get(CaseModel.class).openVolume().onChange(job::cancel);
    }

    @Override
    protected void run(CaseModel model, Volume volume, ExecutionEvent event) {
        PresetPlacer placer = Services.get(PresetPlacer.class);
        job.submit(progress -> placer.reference(volume, progress), estimate -> {
            if (new SavePresetDialog(Dialogs.shell(), model.preset().get(), estimate).open() == Window.OK) {
                Services.get(PresetShelf.class).saves().update(count -> count + 1);
            }
        });
    }
}
