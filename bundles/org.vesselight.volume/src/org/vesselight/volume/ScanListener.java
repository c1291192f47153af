package org.vesselight.volume;

/** Hears what a scan finds while it runs. Calls may come from any thread. */
public interface ScanListener {
    /** A later entry with the same {@link VolumeInfo#key()} replaces the earlier one. */
    void found(VolumeEntry entry);

    void skipped(SkippedFile file);
}
