package org.vesselight.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.vesselight.dicom.DicomSeriesWriter;
import org.vesselight.phantom.RenalPhantom;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Folders;
import org.vesselight.volume.Progress;
import org.vesselight.volume.UserFolder;
import org.vesselight.volume.Volume;

/** The renal phantom as a DICOM folder. It is made once and kept, so that cases and studies made on it reopen. */
public final class DemoScan {
    private DemoScan() {}

    /** Blocks the first time, and polls for cancellation. */
    public static Path folder(Progress progress) {
        Path folder = UserFolder.path().resolve("demo").resolve("renal");
        if (Files.isDirectory(folder)) {
            return folder;
        }
        Volume volume = RenalPhantom.standard().generate(progress.part(0, 0.8)).volume();
        try {
            Path draft = Files.createTempDirectory(Files.createDirectories(folder.getParent()), "draft");
            try {
                DicomSeriesWriter.write(volume, draft, "Renal MRA (synthetic)", progress.part(0.8, 1));
                Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Folders.deleteTree(draft);
            }
        } catch (IOException e) {
            // Another process may have finished it first.
            if (!Files.isDirectory(folder)) {
                throw BadInputException.of(folder, e);
            }
        }
        return folder;
    }
}
