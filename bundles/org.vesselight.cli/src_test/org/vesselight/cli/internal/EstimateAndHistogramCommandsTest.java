package org.vesselight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.cli.Command;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.phantom.TubePhantom;
import org.vesselight.transfer.PresetFiles;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.transfer.internal.methods.AutoMethod;
import org.vesselight.transfer.internal.methods.GradientMethod;
import org.vesselight.transfer.internal.methods.MlVrtMethod;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeLibrary;

class EstimateAndHistogramCommandsTest {
    @TempDir
    static Path folder;

    private static Volume tube;
    private static String file;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final VolumeLibrary library = new VolumeLibrary(VolumeFiles.sources());

    @BeforeAll
    static void writeTube() {
        tube = TubePhantom.oblique(10).withLength(60).generate().volume();
        file = write(tube, "tube.nii");
    }

    private static String write(Volume volume, String name) {
        VolumeFiles.write(volume, folder.resolve(name));
        return folder.resolve(name).toString();
    }

    private int run(Command command, String... arguments) {
        out.getBuffer().setLength(0);
        return new CommandRunner(new PrintWriter(out), new PrintWriter(err)).run(command, List.of(arguments));
    }

    private int estimate(String... arguments) {
        return run(
                new EstimateCommand(
                        library,
                        new TransferMethods(List.of(new MlVrtMethod(), new AutoMethod(), new GradientMethod()))),
                arguments);
    }

    private int histogram(String... arguments) {
        return run(new HistogramCommand(library), arguments);
    }

    private JsonObject json() {
        return JsonParser.parseString(out.toString()).getAsJsonObject();
    }

    private double[] numbers(String key) {
        return json().getAsJsonArray(key).asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
    }

    @Test
    void estimatesAutomaticallyAndSavesThePreset() {
        Path preset = folder.resolve("preset.json");

        assertEquals(0, estimate(file, "--json", "-o", preset.toString()));
        assertEquals("auto", json().get("method").getAsString());
        assertEquals("good", json().get("verdict").getAsString());
        assertEquals(1000, json().getAsJsonObject("vessel").get("mean").getAsDouble(), 30);
        assertEquals(150, json().getAsJsonObject("background").get("mean").getAsDouble(), 15);
        assertEquals(
                numbers("breakpoints")[0],
                PresetFiles.read(preset).function().opacity().get(0).value(),
                1e-9);
    }

    @Test
    void passesSettingsToTheMethod() {
        assertEquals(0, estimate(file, "--method", "ml-vrt", "--set", "rule=1", "--json"));
        assertArrayEquals(new double[] {tube.min(), tube.max()}, numbers("breakpoints"));
    }

    @Test
    void aFailedVerdictIsStillAResult() {
        assertEquals(0, estimate(write(Volume.ofValues(tube.grid(), new float[tube.codes().length]), "empty.nii")));
        assertTrue(out.toString().contains("failed"));
    }

    @Test
    void slipsAreBadUsageAndNameTheChoices() {
        assertEquals(2, estimate(file, "--method", "magic"));
        assertTrue(err.toString().contains("auto, ml-vrt"));
        assertEquals(2, estimate(file, "--method", "ml-vrt", "--set", "rule=9"));
        assertEquals(2, estimate(file, "--set", "rule=4"));
        assertEquals(2, histogram(file, "--alpha", "0.5"));
        assertEquals(2, histogram(file, "--block", "8,8"));
        assertEquals(2, histogram(file, "--block", "0"));
        assertEquals(1, estimate(folder.resolve("missing.nii").toString()));
    }

    @Test
    void theHelpComesFromTheMethods() {
        assertEquals(0, estimate("--help"));
        assertTrue(out.toString().contains("auto (default)"));
        assertTrue(out.toString().contains("--set rule=4"));
        assertTrue(out.toString().contains("90 %"));
    }

    @Test
    void countsEveryVoxelInOneBinForEachInteger() {
        double[] expected = new double[(int) (tube.max() - tube.min()) + 1];
        IntStream.range(0, tube.codes().length).forEach(index -> expected[(int) (tube.value(index) - tube.min())]++);

        assertEquals(0, histogram(file, "--json"));
        assertArrayEquals(expected, numbers("counts"));
        assertEquals(tube.min(), numbers("values")[0]);
    }

    @Test
    void alphaKeepsTheAreaAndFindsBothTissues() {
        assertEquals(0, histogram(file, "--alpha", "inf", "--block", "6,6,12", "--peaks", "2", "--json"));
        assertEquals(tube.codes().length, Arrays.stream(numbers("counts")).sum(), 1e-3);
        assertArrayEquals(
                new double[] {150, 1000},
                json().getAsJsonArray("peaks").asList().stream()
                        .mapToDouble(peak -> peak.getAsJsonObject().get("value").getAsDouble())
                        .toArray(),
                25);
    }
}
