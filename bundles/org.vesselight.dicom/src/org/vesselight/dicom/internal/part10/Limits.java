package org.vesselight.dicom.internal.part10;

import org.vesselight.volume.MemoryBudget;

/** What the reader refuses, all far above what scanners write. docs/formats.md states the same figures. */
public final class Limits {
    public static final int SEQUENCE_DEPTH = 64;
    public static final int FRAMES_IN_FILE = 200_000;

    public static final int PIXELS_IN_FRAME = 8192 * 8192;
    public static final int ZIP_ENTRIES = 1_000_000;

    /** Everything before the pixel data, once inflated. */
    public static final long HEADER_BYTES = 512L << 20;

    /** A whole deflated file or ZIP entry, once inflated. */
    public static final long INFLATED_BYTES = 2L << 30;

    /** One value of an attribute that is used; others are stepped over. */
    static final int VALUE_BYTES = 1 << 16;

    private static final int FRAGMENTS_IN_FILE = 1_000_000;
    private static final int BYTES_PER_FRAGMENT = 100;
    private static final int BYTES_PER_LISTED_FRAME = 2000;

    private Limits() {}

    /** The frames of all files that one scan can keep track of. */
    public static long framesInScan() {
        return MemoryBudget.limitBytes() / BYTES_PER_LISTED_FRAME;
    }

    static long fragmentsInFile() {
        return Math.min(FRAGMENTS_IN_FILE, attributeBytes() / BYTES_PER_FRAGMENT);
    }

    /** The memory for the attributes of one file. */
    static long attributeBytes() {
        return MemoryBudget.limitBytes() / 4;
    }
}
