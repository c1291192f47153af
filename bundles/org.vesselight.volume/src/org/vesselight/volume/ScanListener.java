package org.vesselight.volume;

import java.util.List;

/** Hears what a scan finds while it runs. Calls may come from any thread. */
public interface ScanListener {
    /** What a source would report if its scan ended now. It replaces the last preview and is in no catalogue. */
    default void preview(List<VolumeEntry> soFar) {
        // Only a browser that fills as it goes has a use for it.
    }

    /** A later entry with the same {@link VolumeInfo#key()} replaces the earlier one. */
    void found(VolumeEntry entry);

    void skipped(SkippedFile file);
}
