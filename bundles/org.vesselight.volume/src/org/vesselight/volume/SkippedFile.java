package org.vesselight.volume;

import java.nio.file.Path;

/** A file that is in no volume, and why. */
public record SkippedFile(Path file, String reason) {
    /** The reason for a file that no source knows. */
    public static final String UNSUPPORTED = "not in a supported format";
}
