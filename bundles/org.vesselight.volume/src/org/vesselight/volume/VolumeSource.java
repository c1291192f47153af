package org.vesselight.volume;

import java.nio.file.Path;
import java.util.List;

/** Reads one family of file formats. Register it as a Declarative Services component. Safe on any thread. */
public interface VolumeSource {
    /** Sources with a higher priority see the files first. One that has to open every file belongs below 0. */
    default int priority() {
        return 0;
    }

    /**
     * Reports the volumes among the files, from their headers. A file in another format is passed over in silence; a
     * bad file in this format is reported as skipped, and the scan goes on. Blocks, and polls for cancellation.
     *
     * @param root the file or folder that the user chose
     * @param files the regular files at or under the root that no earlier source took, sorted by path
     */
    void scan(Path root, List<Path> files, ScanListener listener, Progress progress);
}
