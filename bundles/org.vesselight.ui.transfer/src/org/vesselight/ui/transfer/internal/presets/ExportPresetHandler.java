package org.vesselight.ui.transfer.internal.presets;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.PresetFiles;
import org.vesselight.transfer.PresetFormat;
import org.vesselight.ui.transfer.internal.CaseHandler;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Volume;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Dialogs;

/** Writes the preset for another program, and says what that program will need. */
public final class ExportPresetHandler extends CaseHandler {
    private static final String TITLE = "Export Preset";

    @Override
    protected void run(CaseModel model, Volume volume, ExecutionEvent event) {
        PresetFormat format = PresetFormat.withId(
                        String.valueOf(event.getParameter("org.vesselight.parameters.presetFormat")))
                .orElse(PresetFormat.SLICER_JSON);
        Preset shown = model.preset().get();
        Preset preset =
                format == PresetFormat.PARAVIEW ? PresetFiles.spanning(shown, volume.min(), volume.max()) : shown;
        Dialogs.chooseNewFile(
                        TITLE,
                        PresetShelf.fileStem(preset.name()) + format.ending(),
                        new Dialogs.FileType(format.label(), "*" + format.ending()))
                .ifPresent(file -> {
                    try {
                        PresetFiles.write(preset, file, format);
                        explain(format.caveats(preset));
                    } catch (BadInputException e) {
                        Dialogs.error(TITLE, e.getMessage());
                    }
                });
    }

    private static void explain(List<String> caveats) {
        if (!caveats.isEmpty()) {
            MessageDialog.openInformation(
                    Dialogs.shell(), TITLE, "The preset is written.\n\n" + String.join("\n", caveats));
        }
    }
}
