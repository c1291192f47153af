package org.vesselight.ui.series.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecentPathsTest {
    @Test
    void readsVersionOne() throws URISyntaxException {
        assertEquals(
                List.of(Path.of("/scans/renal"), Path.of("/scans/export.zip")),
                RecentPaths.read(
                        Path.of(getClass().getResource("fixtures/recent-1.json").toURI())));
    }

    @Test
    void aDamagedFileIsAnEmptyList(@TempDir Path folder) throws IOException {
        assertEquals(List.of(), RecentPaths.read(Files.writeString(folder.resolve("recent.json"), "{\"paths\": [")));
    }
}
