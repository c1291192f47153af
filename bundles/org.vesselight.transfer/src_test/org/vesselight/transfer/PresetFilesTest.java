package org.vesselight.transfer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.volume.BadInputException;

class PresetFilesTest {
    @TempDir
    Path folder;

    @Test
    void readsVersionOne() throws IOException {
        assertEquals(PresetSamples.RENAL, PresetFiles.read(PresetSamples.copy("preset-v1.json", folder)));
    }

    @Test
    void readsAFileEditedByHand() throws IOException {
        String text = "// For the renal study\r\n"
                + PresetSamples.text("preset-v1.json").replace("dvr", " DVR");
        assertEquals(PresetSamples.RENAL, PresetFiles.read(Files.writeString(folder.resolve("a.json"), text)));
    }

    @Test
    void losesNothingInAnyRangeOrMode() {
        Path file = folder.resolve("a.json");
        for (RenderMode mode : RenderMode.values()) {
            Preset preset = PresetSamples.RENAL
                    .adaptedTo(new Landmarks(-1e-4 / 3, 1e-3 / 7))
                    .withMode(mode)
                    .withName("\"Niere\" <ä> & 腎");
            PresetFiles.write(preset, file);
            assertEquals(preset, PresetFiles.read(file));
        }
    }

    @Test
    void namesTheFault() throws IOException {
        assertFault("\"version\": 1", "\"version\": 2", "format version 2");
        assertFault("\"opacity\": 0.75", "\"opacity\": 75", "opacity[1].opacity must be a number from 0 to 1");
        assertFault("[0.5, 0, 0]", "[0.5, 0]", "colours[0].rgb must be a list of 3 numbers");
        assertFault("\"dvr\"", "\"xray\"", "mode must be one of dvr, mip");
        assertFault("2.5", "0", "unitDistanceMm must be a number above 0");
        assertFault("1100", "50", "must lie below the lumen");
        assertFault("\"lighting\"", "\"light\"", "lighting is missing");
        assertFault("\"dvr\",", "\"dvr\"", "not valid JSON at line 6");
    }

    private void assertFault(String good, String bad, String expected) throws IOException {
        Path file = Files.writeString(
                folder.resolve("bad.json"), PresetSamples.text("preset-v1.json").replace(good, bad));
        String message = assertThrows(BadInputException.class, () -> PresetFiles.read(file))
                .getMessage();
        assertTrue(message.contains("bad.json") && message.contains(expected), message);
    }
}
