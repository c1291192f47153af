package org.vesselight.volume;

import java.nio.file.Path;
import java.util.List;

/** A volume that a scan found, not yet read. Safe on any thread. */
public interface VolumeEntry {
    VolumeInfo info();

    /** Every scanned file that belongs to it. */
    List<Path> files();

    /** Whether it is spread over many files, as slices are. Two files are a header and its data. */
    default boolean isSeriesOfFiles() {
        return files().size() > 2;
    }

    /**
     * Reads the voxels. Blocks, and polls the progress for cancellation.
     *
     * @throws BadInputException if a file is unreadable or the volume does not fit in memory
     */
    Volume load(Progress progress);

    /** Reads some slices, such as one for a thumbnail. Sources that can skip the others override it. */
    default Volume load(SliceRange slices, Progress progress) {
        return load(progress).slices(slices);
    }
}
