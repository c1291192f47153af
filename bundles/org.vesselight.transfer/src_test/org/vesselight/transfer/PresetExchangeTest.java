package org.vesselight.transfer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.text.JsonFiles;
import org.vesselight.text.JsonValue;
import org.vesselight.volume.BadInputException;

class PresetExchangeTest {
    /** VTK 9.1's vtkPiecewiseFunction with the nodes of {@code slicer-1.0.0.vp.json}, at 5, 15, 25 and so on. */
    private static final double[] VTK_OPACITY = {
        0.0400, 0.1200, 0.2000, 0.2267, 0.2533, 0.2800, 0.3067, 0.3333, 0.3600, 0.3867, 0.4000, 0.4000, 0.4008, 0.4063,
        0.4334, 0.5525, 0.8941, 0.9903, 0.9996, 1.0000, 1.0000, 1.0000, 1.0000, 0.2000, 0.2000, 0.2000, 0.2000, 0.2000,
        0.2000, 0.2000, 0.2032, 0.2288, 0.2818, 0.3649, 0.4803, 0.6197, 0.7351, 0.8182, 0.8712, 0.8968
    };

    @TempDir
    Path folder;

    @Test
    void readsSlicersTextWithDiffuseBeforeAmbient() throws IOException {
        Preset preset = PresetFiles.read(PresetSamples.copy("slicer.vp", folder));
        assertEquals("slicer", preset.name());
        assertEquals(new Lighting(true, 0.1, 0.9, 0.2, 10), preset.lighting());
        assertEquals(1, preset.unitDistanceMm());
        assertEquals(new OpacityPoint(380, 0.65), preset.function().opacity().get(2));
        assertEquals(new Rgb(0.7, 0.2, 0.1), preset.function().colourAt(120.5));
        assertEquals(List.of(), preset.function().gradientOpacity());
    }

    @Test
    void writesSlicersTextAsItWasRead() throws IOException {
        assertEquals(
                PresetSamples.text("slicer.vp"),
                Files.readString(write(PresetFiles.read(PresetSamples.copy("slicer.vp", folder)), "copy.VP")));
    }

    @Test
    void readsSlicersTextAsPeopleSaveIt() throws IOException {
        Preset expected = PresetFiles.read(PresetSamples.copy("slicer.vp", folder));
        String text = "\uFEFF\r\n"
                + PresetSamples.text("slicer.vp").replace(" ", "\t ").replace("\n", " => remark\r\n\r\n");
        assertEquals(
                expected,
                PresetFiles.read(Files.writeString(folder.resolve("slicer.txt"), text, StandardCharsets.UTF_16LE)));
    }

    @Test
    void followsVtksMidpointsAndSharpness() throws IOException {
        Preset preset = PresetFiles.read(PresetSamples.copy("slicer-1.0.0.vp.json", folder));
        for (int i = 0; i < VTK_OPACITY.length; i++) {
            assertEquals(VTK_OPACITY[i], preset.function().opacityAt(5 + 10 * i), 0.01, "at " + (5 + 10 * i));
        }
        assertEquals(2, preset.unitDistanceMm());
        assertEquals(new Lighting(true, 0.1, 0.9, 0.2, 10), preset.lighting());
        assertEquals(0.75, preset.function().gradientFactorAt(30));
    }

    @Test
    void dropsAGradientOpacityThatIsSwitchedOff() throws IOException {
        Path file = changed("slicer-1.0.0.vp.json", "Opacity\": false", "Opacity\": true");
        assertEquals(List.of(), PresetFiles.read(file).function().gradientOpacity());
    }

    @Test
    void slicersJsonKeepsAllButTheLandmarks() {
        assertEquals(
                PresetSamples.RENAL.withLandmarks(Optional.empty()),
                PresetFiles.read(write(PresetSamples.RENAL, "Renal arteries.vp.json")));
    }

    @Test
    void slicersTextKeepsTheLookAtAnyUnitDistance() {
        for (double unitMm : new double[] {0.5, 2.5, 8}) {
            Preset preset = PresetSamples.RENAL.withUnitDistanceMm(unitMm);
            TransferFunction perMm = PresetFiles.read(write(preset, "a.vp")).function();
            for (double value = 400; value < 1000; value += 7) {
                assertEquals(
                        preset.function().opacityAt(value), 1 - Math.pow(1 - perMm.opacityAt(value), unitMm), 0.005);
            }
            assertFalse(PresetFormat.SLICER_TEXT.caveats(preset).toString().contains("more points"));
        }
    }

    @Test
    void aStepSurvivesVtksOnePointForEachIntensity() {
        for (double at : new double[] {-700, 0, 2e-5, 30000}) {
            Preset step = Preset.of(
                    "Step",
                    PresetSamples.RENAL
                            .function()
                            .withOpacity(List.of(new OpacityPoint(at, 0), new OpacityPoint(at, 1))));
            for (String name : List.of("a.vp", "a.vp.json")) {
                List<OpacityPoint> points =
                        PresetFiles.read(write(step, name)).function().opacity();
                assertTrue(points.get(0).value() < at && points.get(0).value() > at - 1e-5 * Math.max(1, Math.abs(at)));
                assertEquals(new OpacityPoint(at, 1), points.get(1));
            }
        }
    }

    @Test
    void paraViewsCurvesShareTheirEnds() {
        JsonValue whole = paraView(PresetSamples.RENAL);
        assertEquals("RGB", whole.get("ColorSpace").text());
        assertArrayEquals(
                new double[] {500, 0.5, 0, 0, 1300, 1, 1, 0.875},
                whole.get("RGBPoints").numbers(8));
        assertArrayEquals(
                new double[] {500, 0, 0.5, 0, 900, 0.75, 0.5, 0, 1300, 0.75, 0.5, 0},
                whole.get("Points").numbers(12));
        JsonValue cut = paraView(PresetFiles.spanning(PresetSamples.RENAL, -10, 700));
        assertArrayEquals(
                new double[] {-10, 0.5, 0, 0, 500, 0.5, 0, 0, 700, 0.625, 0.25, 0.21875},
                cut.get("RGBPoints").numbers(12));
        assertArrayEquals(
                new double[] {-10, 0, 0.5, 0, 500, 0, 0.5, 0, 700, 0.375, 0.5, 0},
                cut.get("Points").numbers(12));
    }

    @Test
    void namesTheFault() throws IOException {
        assertFault(changed("slicer.vp", "8 -1000", "10 -1000"), "line 7 (opacity) announces 10 numbers and has 8");
        assertFault(changed("slicer.vp", "0.65", "65"), "line 7 (opacity) must lie from 0 to 1, and does not at 380");
        assertFault(changed("slicer.vp", "\n0.9\n", "\n0,9\n"), "line 3 (diffuse) has '0,9'");
        assertFault(changed("slicer.vp", "4 0 1 255 1\n", ""), "has 9 lines, and this has 8");
        assertFault(changed("slicer-1.0.0.vp.json", "\"y\": 0.4", "\"y\": 4"), "scalarOpacity.points[1].y must be");
        assertFault(changed("slicer-1.0.0.vp.json", "v1.0.0", "v2.0.0"), "version 1 of Slicer's schema");
        assertFault(write(PresetSamples.RENAL, "a.paraview.json"), "ParaView preset");
        assertFault(Files.writeString(folder.resolve("a.txt"), "Dear colleague"), "not a preset");
        assertFault(Files.writeString(folder.resolve("a.txt"), ""), "empty");
    }

    private JsonValue paraView(Preset preset) {
        return JsonFiles.read(
                write(preset, "a.paraview.json"),
                json -> json.list(item -> item).get(0));
    }

    private Path write(Preset preset, String name) {
        PresetFiles.write(preset, folder.resolve(name));
        return folder.resolve(name);
    }

    private Path changed(String fixture, String good, String bad) throws IOException {
        return Files.writeString(
                folder.resolve(fixture), PresetSamples.text(fixture).replace(good, bad));
    }

    private static void assertFault(Path file, String expected) {
        String message = assertThrows(BadInputException.class, () -> PresetFiles.read(file))
                .getMessage();
        assertTrue(message.startsWith(file.toString()) && message.contains(expected), message);
    }
}
