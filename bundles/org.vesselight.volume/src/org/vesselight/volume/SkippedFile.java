package org.vesselight.volume;

import java.nio.file.Path;

/** A file that is in no volume, and why. */
public record SkippedFile(Path file, String reason) {
    /** The reason for a file that no source knows. */
    public static final String UNSUPPORTED = "not in a supported format";

    /** How the reason starts for a copy of a file that is in a volume. */
    public static final String DUPLICATE = "a duplicate of ";
}
