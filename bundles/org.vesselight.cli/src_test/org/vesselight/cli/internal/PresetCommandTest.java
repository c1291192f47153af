package org.vesselight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.text.JsonFiles;
import org.vesselight.text.JsonValue;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Landmarks;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.PresetFiles;
import org.vesselight.transfer.TransferFunction;

class PresetCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private Path tied;

    @BeforeEach
    void writePreset() {
        tied = folder.resolve("tied.json");
        PresetFiles.write(
                Preset.of("Tied", TransferFunction.thesisRamp(new Breakpoints(200, 400)))
                        .withLandmarks(Optional.of(new Landmarks(100, 500))),
                tied);
    }

    @Test
    void showsAPreset() {
        assertEquals(0, run(tied));
        assertTrue(
                out.toString().contains("background 100, lumen 500")
                        && out.toString().contains("#ffffff"),
                out.toString());
    }

    @Test
    void movesAPresetOntoAnotherScanForSlicer() throws IOException {
        Path vp = folder.resolve("a.vp");
        assertEquals(0, run(tied, "-o", vp, "--landmarks", "-1000,200", "--json"));
        assertEquals("slicer-vp", JsonValue.parse(out.toString()).get("format").text());
        assertEquals("4 -700 0 -100 0.5", Files.readAllLines(vp).get(6));
    }

    @Test
    void givesParaViewTheRangeOfTheData() {
        Path json = folder.resolve("a.json");
        assertEquals(0, run(tied, "-o", json, "--format", "paraview", "--range", "0,900"));
        double[] points = JsonFiles.read(
                json, root -> root.list(item -> item.get("Points").numbers(16)).get(0));
        assertEquals(List.of(0.0, 900.0), List.of(points[0], points[12]));
        assertTrue(err.toString().contains("Unit Distance to 1"), err.toString());
    }

    @Test
    void tellsBadUsageFromBadInput() {
        Path target = folder.resolve("a.json");
        assertEquals(2, run(tied, "-o", target, "--format", "osirix"));
        assertEquals(2, run(tied, "-o", target, "--range", "5,5"));
        assertEquals(2, run(tied, "--format", "paraview"));
        assertEquals(1, run(folder.resolve("missing.vp"), "-o", target));
        assertFalse(Files.exists(target));
    }

    private int run(Object... arguments) {
        return new CommandRunner(new PrintWriter(out), new PrintWriter(err))
                .run(
                        new PresetCommand(),
                        Arrays.stream(arguments).map(String::valueOf).toList());
    }
}
