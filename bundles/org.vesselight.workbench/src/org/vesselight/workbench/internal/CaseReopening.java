package org.vesselight.workbench.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.vesselight.cases.CaseFiles;
import org.vesselight.cases.SavedCase;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.LoadedVolume;
import org.vesselight.volume.Progress;
import org.vesselight.volume.VolumeLibrary;
import org.vesselight.volume.VolumeRef;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.Perspectives;
import org.vesselight.workbench.Services;

/** The steps from a case file to the open case: read it, find its images, check them, and take it up. */
public final class CaseReopening {
    private static final String TITLE = "Open Case";

    private record Reloaded(LoadedVolume loaded, boolean unchanged, Estimate estimate, Settings settings) {}

    private final Path file;
    private final VolumeLibrary library;
    private final TransferMethods methods;
    private final LatestJob job;

    public CaseReopening(Path file, VolumeLibrary library, TransferMethods methods, LatestJob job) {
        this.file = file;
        this.library = library;
        this.methods = methods;
        this.job = job;
    }

    public void start() {
        job.submit(
                progress -> CaseFiles.read(file),
                saved -> load(saved, saved.images().ref()));
    }

    private void load(SavedCase saved, VolumeRef ref) {
        job.submit(
                progress -> reload(saved, ref, progress),
                reloaded -> takeUp(saved, reloaded),
                reason -> locate(reason).ifPresent(path -> load(saved, ref.movedTo(path))));
    }

    private Reloaded reload(SavedCase saved, VolumeRef ref, Progress progress) {
        LoadedVolume loaded = library.open(ref, progress.part(0, 0.7));
        boolean unchanged = SavedCase.Images.of(loaded).sameVoxels(saved.images());
        try {
            return new Reloaded(
                    loaded,
                    unchanged,
                    methods.estimate(saved.method(), saved.settings(), loaded.volume(), progress.part(0.7, 1)),
                    saved.settings());
        } catch (BadInputException methodIsGone) {
            // The picture comes from the saved preset, so a case outlives the extension that made it.
            return new Reloaded(
                    loaded,
                    unchanged,
                    methods.defaultMethod().estimate(loaded.volume(), Settings.DEFAULTS, progress.part(0.7, 1)),
                    Settings.DEFAULTS);
        }
    }

    private Optional<Path> locate(String reason) {
        String message = Dialogs.literal("The images of " + file.getFileName() + " could not be opened.\n\n" + reason);
        return switch (MessageDialog.open(
                MessageDialog.ERROR,
                Dialogs.shell(),
                TITLE,
                message,
                SWT.NONE,
                "Locate &Folder…",
                "Locate F&ile…",
                "Cancel")) {
            case 0 -> Dialogs.chooseFolder("Locate the Images");
            case 1 -> Dialogs.chooseFile("Locate the Images");
            default -> Optional.empty();
        };
    }

    private void takeUp(SavedCase saved, Reloaded reloaded) {
        CaseDocument document = Services.get(CaseDocument.class);
        if ((reloaded.unchanged() || acceptChanged(reloaded.loaded())) && document.mayLeave()) {
            List<String> problems =
                    document.restore(file, saved, reloaded.loaded(), reloaded.estimate(), reloaded.settings());
            Perspectives.show(Perspectives.TUNING);
            if (!problems.isEmpty()) {
                Dialogs.error(TITLE, String.join("\n\n", problems));
            }
        }
    }

    private boolean acceptChanged(LoadedVolume loaded) {
        String message = "The images at " + loaded.ref().path() + " are not the ones that " + file.getFileName()
                + " was saved with, so its measurements may not apply.";
        return MessageDialog.open(
                        MessageDialog.WARNING,
                        Dialogs.shell(),
                        TITLE,
                        Dialogs.literal(message),
                        SWT.NONE,
                        "Cancel",
                        "&Open Anyway")
                == 1;
    }
}
