package org.vesselight.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Public scans, which are kept outside the project in the folder that {@code VESSELIGHT_TEST_DATA} names. */
public final class TestData {
    private TestData() {}

    /** The file or folder; without it, the calling test is skipped and says so. */
    public static Path require(String relativePath) {
        String folder = System.getenv().getOrDefault("VESSELIGHT_TEST_DATA", "");
        Path path = Path.of(folder, relativePath);
        if (folder.isEmpty() || !Files.exists(path)) {
            String reason = "Skipped: VESSELIGHT_TEST_DATA does not hold " + relativePath;
            System.err.println(reason);
            Assumptions.abort(reason);
        }
        return path;
    }
}
