package org.vesselight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.grading.Condition;
import org.vesselight.grading.Criterion;
import org.vesselight.grading.Grade;
import org.vesselight.grading.PreparedCase;
import org.vesselight.grading.Protocol;
import org.vesselight.grading.Scale;
import org.vesselight.grading.Showing;
import org.vesselight.grading.Study;
import org.vesselight.grading.StudyDesigner;
import org.vesselight.render.Camera;
import org.vesselight.render.StandardView;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeLibrary;
import org.vesselight.volume.VolumeRef;
import org.vesselight.workbench.Services;

/** Small studies of synthetic volumes, with made-up grades. */
class GradingTest {
    @TempDir
    Path folder;

    private Path scans;
    private Path studyFolder;

    /** A bright rod in noise, and a flat volume on which every fit fails. */
    @BeforeEach
    void writeScans() {
        scans = folder.resolve("scans");
        studyFolder = folder.resolve("Secret comparison");
        Grid grid = Grid.axial(20, 20, 20, new Vec3(1, 1, 1));
        Random random = new Random(1);
        float[] values = new float[grid.voxelCount()];
        for (int at = 0; at < values.length; at++) {
            boolean rod = Math.hypot(at % 20 - 9, at / 20 % 20 - 9) < 3;
            values[at] = Math.round(rod ? 600 + 50 * random.nextGaussian() : 100 + 20 * random.nextGaussian());
        }
        VolumeFiles.write(Volume.ofValues(grid, values), scans.resolve("Doe-1.nrrd"));
        VolumeFiles.write(Volume.ofValues(grid, new float[grid.voxelCount()]), scans.resolve("Doe-2.nrrd"));
        GradingPage.show();
    }

    @AfterEach
    void tidyUp() {
        GradingPage.discardEverything();
        Ui.settle();
    }

    private List<Integer> stored() {
        return Study.open(studyFolder).history().stream()
                .map(grade -> grade.value().orElse(-1))
                .toList();
    }

    @Test
    void aStudyRunsFromTheWizardThroughARestartToTheReport() throws IOException {
        design();
        GradingPage.press("Start Reading");
        GradingPage.awaitPicture(1);
        assertBlind();
        Camera start =
                Ui.call(() -> GradingPage.stimulus().scene().orElseThrow().camera());
        Input.drag(GradingPage.stimulus(), new Point(200, 200), new Point(320, 230));
        Input.type("cdim 3");
        Input.press(SWT.CR);
        Input.press('2');
        GradingPage.awaitPicture(2);
        assertEquals(List.of(2), stored());
        assertEquals(
                start,
                Ui.call(() -> GradingPage.stimulus().scene().orElseThrow().camera()));
        Grade first = Study.open(studyFolder).history().get(0);
        assertEquals("dim 3", first.comment());
        assertNotEquals(start, first.viewing().orElseThrow().camera());
        assertTrue(first.viewing().orElseThrow().seconds() > 0.2
                && !first.viewing().orElseThrow().renderer().isEmpty());
        Input.press('x');
        GradingPage.awaitPicture(3);

        GradingPage.discardEverything();
        GradingPage.press("Reopen");
        GradingPage.awaitCell("readers", "2 of 4");
        Ui.labelContaining("The study is under way");
        GradingPage.press("Continue Reading");
        GradingPage.awaitPicture(3);
        Input.press(SWT.ARROW_LEFT);
        GradingPage.awaitPicture(2);
        assertBlind();
        Input.press('3');
        GradingPage.awaitPicture(3);
        GradingPage.press("4 Good");
        GradingPage.awaitPicture(4);
        Input.press('5');
        Ui.labelContaining("Every picture is graded");
        GradingPage.pauseReading();
        assertEquals(List.of(2, -1, 3, 4, 5), stored());

        List<List<String>> rows = GradingPage.rows("Grades");
        assertEquals(
                List.of("ML-VRT rule 1", "ML-VRT rule 4"),
                rows.stream().map(row -> row.get(0)).toList());
        assertEquals(
                7,
                rows.stream().mapToDouble(row -> Double.parseDouble(row.get(2))).sum());
        GradingPage.command("report", folder.resolve("report.html"));
        Ui.labelContaining("Wrote the report");
        String page = Files.readString(folder.resolve("report.html"));
        assertTrue(page.contains("4 of 4 were given") && page.contains("dim 3") && !page.contains("Doe"));
    }

    private void design() {
        GradingPage.press("New Study…");
        GradingPage.paste("case path", scans.toString());
        GradingPage.press("Add");
        GradingPage.awaitCell("candidates", "Case 2");
        GradingPage.press("Next >");
        GradingPage.press("Untick All");
        GradingPage.tick("conditions", "ML-VRT rule 1");
        GradingPage.tick("conditions", "ML-VRT rule 4");
        GradingPage.press("Next >");
        Ui.labelContaining("Criteria, one a line");
        GradingPage.press("Next >");
        GradingPage.paste("study folder", studyFolder.toString());
        assertFalse(Ui.call(() -> Ui.button("Finish").isEnabled()), "the fits must be seen first");
        GradingPage.press("Next >");
        GradingPage.awaitCell("fits", "failed");
        assertEquals(
                List.of("Case 2", "failed"), GradingPage.rows("fits").get(0).subList(0, 2));
        GradingPage.press("Finish");
        GradingPage.awaitCell("cases", "unchanged");
    }

    private static void assertBlind() {
        assertEquals(1, Ui.visible(Shell.class).size());
        String text = GradingPage.visibleText();
        assertTrue(text.contains("Cannot assess"));
        for (String secret : List.of("Doe", "Case ", "ML-VRT", "rule", "Secret", "nrrd", "fit", "istogram")) {
            assertFalse(text.contains(secret), secret + " shows in " + text);
        }
    }

    /** One case under a preset that shows it and one that shows nothing, so that a stale frame would stand out. */
    private Study openBrightAndDarkStudy(List<Criterion> criteria) {
        VolumeLibrary library = Ui.call(() -> Services.get(VolumeLibrary.class));
        VolumeRef source = library.openLikeliest(scans.resolve("Doe-1.nrrd"), Progress.NONE)
                .ref();
        List<Condition> conditions = Stream.of(0, 5000)
                .<Condition>map(from -> new Condition.OfPreset(
                        "From " + from, Preset.of("", TransferFunction.thesisRamp(new Breakpoints(from, from + 100)))))
                .toList();
        List<PreparedCase> cases = new StudyDesigner(library, Ui.call(() -> Services.get(TransferMethods.class)))
                .prepare(Map.of("Case 1", source), conditions, StandardView.ANTERIOR, Progress.NONE);
        Study study =
                Study.create(studyFolder, new Protocol("Secret", criteria, Scale.DEFAULT, 1, 0), List.of("Ann"), cases);
        GradingPage.command("open", studyFolder);
        GradingPage.awaitCell("cases", "unchanged");
        return study;
    }

    private static boolean centreIsBright() {
        ImageData picture = Ui.screenshot(GradingPage.stimulus());
        return picture.palette.getRGB(picture.getPixel(picture.width / 2, picture.height / 3)).green > 60;
    }

    @Test
    void noKeyCountsForAnUnseenPictureAndAFailedSaveKeepsThePicture() throws IOException {
        Study study = openBrightAndDarkStudy(List.of(Criterion.OVERALL));
        boolean firstIsBright = study.order("Ann").get(0).method().equals("From 0");
        GradingPage.press("Start Reading");
        GradingPage.awaitPicture(1);
        assertEquals(firstIsBright, centreIsBright());

        Path away = Files.move(study.file(), folder.resolve("away.sqlite"));
        Input.press('1');
        Ui.labelContaining("NOT saved");
        Ui.labelContaining("Picture 1 of 2");
        assertBlind();
        Files.move(away, study.file());

        Shell intruder = Ui.call(() -> new Shell(Ui.display()));
        Ui.run(intruder::open);
        Ui.waitUntil("another window is hidden", () -> !intruder.isVisible());
        Ui.run(intruder::dispose);

        GradingPage.strike('4', '5');
        GradingPage.awaitPicture(2);
        assertEquals(List.of(4), stored());
        assertEquals(!firstIsBright, centreIsBright());
        GradingPage.pauseReading();
    }

    @Test
    void theMenuImportsMergesAndExports() throws IOException {
        Study study = openBrightAndDarkStudy(List.of(Criterion.OVERALL));
        Study copy = Study.open(Files.copy(study.file(), folder.resolve("copy.sqlite")));
        copy.record(List.of(new Grade(
                new Showing("Ann", "Case 1", "From 0", 1),
                "overall",
                OptionalInt.of(5),
                "",
                Instant.now(),
                Optional.empty())));
        GradingPage.command("merge", copy.file());
        GradingPage.awaitCell("readers", "1 of 2");
        GradingPage.command(
                "import",
                Files.writeString(folder.resolve("in.csv"), "Reader;Case;Method;Grade\nAnn;Case 1;From 5000;1\n"));
        GradingPage.awaitCell("Grades", "1.00");
        GradingPage.command("export", folder.resolve("out.csv"));
        Ui.labelContaining("Wrote 2 grades");
        assertTrue(Files.readAllLines(folder.resolve("out.csv")).get(1).startsWith("Ann,Case 1,From 0,5,"));
    }

    @Test
    void movedImagesStopTheReadingUntilTheyAreRelinkedAndEachCriterionIsAsked() throws IOException {
        openBrightAndDarkStudy(List.of(new Criterion("noise", ""), new Criterion("detail", "")));
        Path moved = Files.move(scans, folder.resolve("moved"));
        GradingPage.press("Start Reading");
        Ui.labelContaining("cannot be shown");
        assertBlind();
        Input.moveTo(GradingPage.stimulus(), 30, 30);
        Input.press('3');
        GradingPage.pauseReading();
        GradingPage.awaitCell("cases", "missing or changed");
        assertEquals(List.of(), stored());

        GradingPage.command("relink", moved);
        GradingPage.awaitCell("cases", "unchanged");
        GradingPage.press("Start Reading");
        GradingPage.awaitPicture(1);
        Input.type("24");
        GradingPage.awaitPicture(2);
        assertEquals(
                List.of("noise 2", "detail 4"),
                Study.open(studyFolder).history().stream()
                        .map(grade -> grade.criterion() + " " + grade.value().orElseThrow())
                        .toList());
        GradingPage.pauseReading();
    }
}
