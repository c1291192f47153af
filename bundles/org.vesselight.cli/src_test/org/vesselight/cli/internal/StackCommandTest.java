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
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.phantom.AsymmetricPhantom;
import org.vesselight.text.JsonValue;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeLibrary;

class StackCommandTest {
    /** Round the asymmetric phantom's left ball, whose value is 1000. */
    private static final String CYLINDER = "28,0,0,17,34";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final Volume volume =
            AsymmetricPhantom.generate(AsymmetricPhantom.Slicing.CORONAL, false).volume();

    @TempDir
    Path folder;

    @BeforeEach
    void writeVolume() {
        VolumeFiles.write(volume, folder.resolve("scan.nii"));
    }

    @Test
    void aGivenRangeSelectsExactlyItsVoxels() {
        Path mask = folder.resolve("mask.nii.gz");
        assertEquals(0, run("--axis", "x", "--range", "500,800", "-o", mask, "--json"));
        Volume written = VolumeFiles.read(mask);
        assertTrue(written.grid().matches(volume.grid(), 1e-4));
        for (int index = 0; index < volume.grid().voxelCount(); index++) {
            assertEquals(volume.value(index) >= 500 && volume.value(index) <= 800 ? 1 : 0, written.value(index));
        }
        assertTrue(JsonValue.parse(out.toString()).object().get("metrics").isJsonNull());
    }

    @Test
    void proposesARangeAndScoresIt() throws IOException {
        Path reference = folder.resolve("reference.nrrd");
        assertEquals(0, run("--range", "900,1000", "-o", reference));
        assertEquals(
                0,
                run(
                        "--axis",
                        "y",
                        "--cylinder",
                        CYLINDER,
                        "--clean-up",
                        "largest",
                        "--reference",
                        reference,
                        "--overlay",
                        folder.resolve("a.png"),
                        "--counts",
                        folder.resolve("a.csv"),
                        "--json"));
        JsonValue result = JsonValue.parse(out.toString());
        double[] range = result.get("range").numbers(2);
        assertTrue(range[0] > 500 && range[0] < 1000 && range[1] >= 1000, Arrays.toString(range));
        assertTrue(result.get("metrics").get("dice").number() > 0.9, out.toString());
        assertEquals(
                100,
                result.get("metrics").get("se").number()
                        + result.get("metrics").get("fnr").number(),
                1e-9);
        assertEquals(
                1200,
                javax.imageio.ImageIO.read(folder.resolve("a.png").toFile()).getWidth());
        assertTrue(Files.readAllLines(folder.resolve("a.csv")).get(0).endsWith("slice,position,value,count"));
    }

    @Test
    void explainsWhatCannotBeDone() {
        assertEquals(1, run("--cylinder", "500,0,0,10,10"));
        assertTrue(err.toString().contains("outside the volume"), err.toString());
        assertEquals(1, run("--cylinder", CYLINDER, "--range", "2000,3000", "-o", folder.resolve("empty.nii")));
        assertTrue(err.toString().contains("The selection is empty"), err.toString());
        assertFalse(Files.exists(folder.resolve("empty.nii")));
        assertEquals(1, run("--stack-slices", "1,9999"));
        assertEquals(2, run("--cylinder", "0,0,0,-1,10"));
        assertEquals(2, run("--range", "9,1"));
        assertEquals(2, run("--layout", "radial"));
        assertEquals(2, run("-o", folder.resolve("scan.nii")));
    }

    private int run(Object... options) {
        out.getBuffer().setLength(0);
        List<String> arguments = Stream.concat(Stream.of(folder.resolve("scan.nii")), Stream.of(options))
                .map(Object::toString)
                .toList();
        return new CommandRunner(new PrintWriter(out), new PrintWriter(err))
                .run(new StackCommand(new VolumeLibrary(VolumeFiles.sources())), arguments);
    }
}
