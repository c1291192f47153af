package org.vesselight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.phantom.TubePhantom;
import org.vesselight.text.JsonValue;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.transfer.internal.methods.AutoMethod;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.VolumeLibrary;

class VesselsCommandTest {
    @TempDir
    static Path folder;

    private static Path scan;
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @BeforeAll
    static void writeScan() {
        scan = folder.resolve("tube.nii");
        VolumeFiles.write(
                TubePhantom.straight(8)
                        .withStenosis(50)
                        .withLength(60)
                        .generate()
                        .volume(),
                scan);
    }

    @Test
    void printsSegmentsAndStenosesAsJson() {
        assertEquals(0, run("--json"), err::toString);
        JsonValue json = JsonValue.parse(out.toString());
        JsonValue point = first(first(json.get("segments")).get("points"));
        assertEquals(8, point.get("minDiameterMm").number(), 0.3);
        assertEquals(8, point.get("meanDiameterMm").number(), 0.3);
        assertEquals(0, point.get("lps").vec3().x(), 0.3);
        JsonValue stenosis = first(json.get("stenoses"));
        assertEquals(50, stenosis.get("percent").number(), 2);
        assertEquals(4, stenosis.get("minDiameterMm").number(), 0.3);
        assertEquals(8, stenosis.get("referenceDiameterMm").number(), 0.3);
        assertTrue(stenosis.get("lps").vec3().length() < 1.5);
    }

    @Test
    void writesTablesVolumesAndPictures() throws IOException {
        Path csv = folder.resolve("stenoses.csv");
        Path points = folder.resolve("points.csv");
        Path mask = folder.resolve("mask.nii.gz");
        Path map = folder.resolve("map.nii");
        assertEquals(
                0,
                run(
                        "--reference",
                        "10",
                        "--csv",
                        csv,
                        "--centrelines",
                        points,
                        "--mask",
                        mask,
                        "--diameter-map",
                        map,
                        "--mips",
                        folder.resolve("mips")),
                err::toString);
        assertTrue(out.toString().contains("60 %"), out::toString);
        List<String> rows = Files.readAllLines(csv);
        assertEquals(2, rows.size());
        assertEquals(
                60,
                Double.parseDouble(
                        rows.get(1).split(",")[List.of(rows.get(0).split(",")).indexOf("percent")]),
                2);
        assertTrue(Files.readAllLines(points).size() > 50);
        assertTrue(VolumeFiles.read(mask).grid().matches(VolumeFiles.read(scan).grid(), 1e-3));
        assertEquals(1, VolumeFiles.read(mask).valueAt(Vec3.ZERO));
        assertEquals(8, VolumeFiles.read(map).valueAt(new Vec3(2, 0, 15)), 0.3);
        assertTrue(Files.size(folder.resolve("mips/mip-135.png")) > 1000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--filter box",
                "--metric d6 --measure mean",
                "--max-diameter 0",
                "--opacity 2",
                "--threshold NaN",
                "--keep 1,2",
                "--reference 0",
                "--reference up",
                "--min-percent 5",
                "--mask mask.png",
                "--csv a.csv --centrelines a.csv"
            })
    void refusesBadUsage(String arguments) {
        assertEquals(2, run((Object[]) arguments.split(" ")), err::toString);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--threshold 9000|Lower the threshold",
                "--threshold 0|Raise the threshold",
                "--remove 0,0,900|outside the volume"
            })
    void explainsWhatItCannotAnalyse(String arguments, String advice) {
        assertEquals(1, run((Object[]) arguments.split(" ")));
        assertTrue(err.toString().contains(advice), err::toString);
    }

    private static JsonValue first(JsonValue array) {
        return array.list(item -> item).get(0);
    }

    private int run(Object... options) {
        List<String> arguments = new ArrayList<>(List.of(scan.toString()));
        Arrays.stream(options).map(String::valueOf).forEach(arguments::add);
        VesselsCommand command = new VesselsCommand(
                new VolumeLibrary(VolumeFiles.sources()), new TransferMethods(List.of(new AutoMethod())));
        return new CommandRunner(new PrintWriter(out), new PrintWriter(err)).run(command, arguments);
    }
}
