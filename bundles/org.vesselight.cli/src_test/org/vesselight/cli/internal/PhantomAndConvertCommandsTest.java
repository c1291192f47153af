package org.vesselight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.cli.Command;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.phantom.AsymmetricPhantom;
import org.vesselight.text.JsonFiles;
import org.vesselight.text.JsonValue;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeLibrary;

class PhantomAndConvertCommandsTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void theTruthFileKeepsItsFirstVersion() throws IOException {
        assertEquals(
                0,
                run(
                        new PhantomCommand(),
                        "tube",
                        "--diameter",
                        4,
                        "--stenosis",
                        50,
                        "--flattened",
                        "--noise",
                        0,
                        "--spacing",
                        "1,1,2",
                        "-o",
                        folder.resolve("tube.nrrd")));
        JsonValue written = JsonFiles.read(folder.resolve("tube.truth.json"), json -> json);
        try (InputStream in = getClass().getResourceAsStream("fixtures/phantom-truth-v1.json")) {
            assertEquals(JsonValue.parse(new String(in.readAllBytes())).element(), written.element());
        }
        assertEquals(
                2,
                written.get("stenoses")
                        .list(stenosis -> stenosis.get("minDiameterMm").number())
                        .get(0));
    }

    @Test
    void aRenalPhantomIsADicomFolderWithItsTruthBeside() throws IOException {
        Path dicom = folder.resolve("case");
        assertEquals(0, run(new PhantomCommand(), "renal", "--size", "96,96,24", "--masks", "-o", dicom, "--json"));
        try (Stream<Path> files = Files.list(dicom)) {
            assertEquals(24, files.count());
        }
        JsonValue result = JsonValue.parse(out.toString());
        Volume kidney =
                VolumeFiles.read(Path.of(result.get("masks").get("left-kidney").text()));
        int stated = JsonFiles.read(
                Path.of(result.get("truth").text()),
                json -> json.get("maskVoxels").get("left-kidney").integer());
        assertEquals(
                stated,
                IntStream.range(0, 96 * 96 * 24).mapToDouble(kidney::value).sum());
    }

    @Test
    void impossiblePhantomsAreBadUsageAndWriteNothing() {
        Path file = folder.resolve("a.nii");
        assertEquals(2, run(new PhantomCommand(), "liver", "-o", file));
        assertEquals(2, run(new PhantomCommand(), "renal", "--gain", -1, "-o", file));
        assertEquals(2, run(new PhantomCommand(), "yin-yang", "--gain", 2, "-o", file));
        assertTrue(err.toString().contains("The yin-yang phantom does not take --gain"), err.toString());
        assertEquals(2, run(new PhantomCommand(), "noise", "-o", folder.resolve("a.mha")));
        assertEquals(0, folder.toFile().list().length);
    }

    @Test
    void convertingKeepsLeftOnTheLeft() {
        Path nrrd = folder.resolve("a.nrrd");
        Path nifti = folder.resolve("a.nii.gz");
        assertEquals(0, run(new PhantomCommand(), "asymmetric", "--slicing", "sagittal", "--reversed", "-o", nrrd));
        assertEquals(0, run(convert(), nrrd, "-o", nifti, "--json"));
        assertArrayEquals(
                new double[] {40, 44, 64},
                JsonValue.parse(out.toString()).get("size").numbers(3));
        assertEquals(
                AsymmetricPhantom.LEFT.value(), VolumeFiles.read(nifti).valueAt(AsymmetricPhantom.LEFT.centre()), 1e-6);

        assertEquals(2, run(convert(), nrrd, "-o", nrrd));
        assertEquals(2, run(convert(), nrrd, "-o", folder.resolve("a.png")));
        assertEquals(1, run(convert(), folder.resolve("absent.nii"), "-o", nifti));
    }

    private static Command convert() {
        return new ConvertCommand(new VolumeLibrary(VolumeFiles.sources()));
    }

    private int run(Command command, Object... arguments) {
        out.getBuffer().setLength(0);
        return new CommandRunner(new PrintWriter(out), new PrintWriter(err))
                .run(command, Stream.of(arguments).map(Object::toString).toList());
    }
}
