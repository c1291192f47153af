package org.vesselight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.grading.Criterion;
import org.vesselight.grading.GradeTable;
import org.vesselight.grading.Protocol;
import org.vesselight.grading.Scale;
import org.vesselight.grading.Study;
import org.vesselight.text.JsonValue;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.PresetFiles;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.transfer.internal.methods.MlVrtMethod;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeLibrary;

class StudyCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private Path scans;
    private Path study;

    /** A scan with a bright class, and a flat one that no fit can handle. */
    @BeforeEach
    void writeScans() {
        scans = folder.resolve("scans");
        study = folder.resolve("study");
        Grid grid = Grid.axial(24, 24, 24, new Vec3(1, 1, 1));
        Random random = new Random(1);
        float[] values = new float[grid.voxelCount()];
        for (int at = 0; at < values.length; at++) {
            values[at] = Math.round(at % 20 == 0 ? 600 + 60 * random.nextGaussian() : 100 + 20 * random.nextGaussian());
        }
        VolumeFiles.write(Volume.ofValues(grid, values), scans.resolve("Doe.nrrd"));
        VolumeFiles.write(Volume.ofValues(grid, new float[grid.voxelCount()]), scans.resolve("Roe.nrrd"));
    }

    private int run(Object... arguments) {
        out.getBuffer().setLength(0);
        err.getBuffer().setLength(0);
        StudyCommand command = new StudyCommand(
                new VolumeLibrary(VolumeFiles.sources()), new TransferMethods(List.of(new MlVrtMethod())));
        return new CommandRunner(new PrintWriter(out), new PrintWriter(err))
                .run(command, Stream.of(arguments).map(String::valueOf).toList());
    }

    private JsonValue json(Object... arguments) {
        assertEquals(
                0, run(Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray()), err.toString());
        return JsonValue.parse(out.toString());
    }

    private Path csv(String rows) throws IOException {
        return Files.writeString(folder.resolve("grades.csv"), "reader,case,method,grade\n" + rows);
    }

    @Test
    void theDefaultDesignHasTheEightRulesAndListsAFailedFitFirst() {
        JsonValue created = json("create", study, scans, "--reader", "Ann", "--repeats", "0.25");
        assertEquals(8, created.get("methods").list(JsonValue::text).size());
        assertEquals(20, created.get("picturesPerReader").integer());
        assertEquals(
                List.of("Case 2", "Case 1"),
                created.get("cases").list(each -> each.get("case").text()));
        assertTrue(err.toString().contains("the fit failed for Case 2"), err.toString());
        assertEquals(Scale.DEFAULT, Study.open(study).protocol().scale());
        assertEquals(1, run("create", study, scans));
    }

    @Test
    void aChosenDesignIsStoredAndADryRunWritesNothing() {
        Path preset = folder.resolve("mine.json");
        PresetFiles.write(Preset.of("Any", TransferFunction.thesisRamp(new Breakpoints(200, 400))), preset);
        json("create", study, scans, "--dry-run", "--copy-images");
        assertFalse(Files.exists(study));
        json(
                "create",
                study,
                scans,
                "--method",
                "ml-vrt:rule=4",
                "--preset",
                preset,
                "--drop-failed",
                "--keep-names",
                "--criterion",
                "noise=How noisy?",
                "--criterion",
                "detail",
                "--scale",
                "0,2",
                "--words",
                "bad,fair,good",
                "--seed",
                9);
        GradeTable table = Study.open(study).table();
        assertEquals(
                List.of(List.of("Doe"), List.of("ML-VRT rule 4", "mine")), List.of(table.cases(), table.methods()));
        assertEquals(
                new Protocol(
                        "study",
                        List.of(new Criterion("noise", "How noisy?"), new Criterion("detail", "")),
                        new Scale(0, List.of("bad", "fair", "good")),
                        9,
                        0),
                table.protocol());
    }

    @Test
    void gradesFromACopyReachTheReportAndTheExportWithoutTheScansNames() throws IOException {
        json("create", study, scans, "--method", "ml-vrt:rule=1", "--method", "ml-vrt:rule=4");
        Path copy = Files.copy(Study.fileAt(study), folder.resolve("copy.sqlite"));
        assertEquals(
                2,
                json("import", copy, csv("Bo,Case 1,ML-VRT rule 1,2\nBo,Case 2,ML-VRT rule 1,5\n"))
                        .get("added")
                        .integer());
        assertEquals(2, json("merge", study, copy).get("added").integer());
        assertEquals(0, json("merge", study, copy).get("added").integer());
        JsonValue report = json("report", study, "-o", folder.resolve("report.html"));
        JsonValue first = report.get("methods").list(each -> each).get(0);
        assertEquals(
                List.of(2.0, 3.5, Math.sqrt(4.5), 2.75, 3.5, 4.25),
                Stream.of("n", "mean", "sd", "q1", "median", "q3")
                        .map(key -> first.get(key).number())
                        .toList());
        assertEquals(6, report.get("grades").get("notGraded").integer());
        assertEquals(
                2,
                json("export", study, "-o", folder.resolve("out.csv"))
                        .get("rows")
                        .integer());
        assertFalse((Files.readString(folder.resolve("out.csv")) + Files.readString(folder.resolve("report.html")))
                .contains("Doe"));
    }

    @Test
    void aTableAloneBecomesAStudyWithTheSameReport() throws IOException {
        Path file = csv("R,1,A,2\nR,1,B,7\nR,2,A,3\nR,2,B,4\n");
        assertEquals(1, run("import", study, file));
        assertTrue(err.toString().contains("line 3: the grade 7 is outside"), err.toString());
        assertFalse(Files.exists(study));
        json("import", file, "-o", study, "--scale", "1,7");
        assertEquals(
                json("report", file, "--scale", "1,7").element(),
                json("report", study).element());
    }

    @Test
    void movedImagesAreReportedAndRelinked() throws IOException {
        json("create", study, scans, "--method", "ml-vrt:rule=4");
        Path moved = Files.move(scans, folder.resolve("moved"));
        assertEquals(
                List.of(true, true),
                json("status", study)
                        .get("cases")
                        .list(each -> each.find("problem").isPresent()));
        assertEquals(1, run("relink", study, moved.resolve("Doe.nrrd")));
        assertEquals(
                List.of("Case 2"), json("relink", study, moved).get("relinked").list(JsonValue::text));
    }

    @Test
    void slipsInTheOptionsAreBadUsage() {
        assertEquals(2, run());
        assertEquals(2, run("create", study, scans, "--method", "ml-vrt:rule=9"));
        assertEquals(2, run("create", study, scans, "--repeats", 10));
        assertEquals(2, run("create", study, scans, "--scale", "5,1"));
        assertEquals(2, run("create", study, scans, "--reader", "Ann", "--reader", "ann"));
        assertEquals(2, run("import", study));
    }
}
