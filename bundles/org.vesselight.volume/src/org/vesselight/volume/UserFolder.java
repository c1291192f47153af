package org.vesselight.volume;

import java.nio.file.Path;

/** Where one user's settings, layout, extensions and demo data are kept. */
public final class UserFolder {
    private UserFolder() {}

    /** The system property {@code vesselight.home}, or else {@code ~/.vesselight}. It may not exist yet. */
    public static Path path() {
        String chosen = System.getProperty("vesselight.home", "");
        return chosen.isEmpty() ? Path.of(System.getProperty("user.home"), ".vesselight") : Path.of(chosen);
    }
}
