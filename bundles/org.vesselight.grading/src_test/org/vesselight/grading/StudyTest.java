package org.vesselight.grading;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.vesselight.grading.Synthetic.answer;
import static org.vesselight.grading.Synthetic.assertRefused;
import static org.vesselight.grading.Synthetic.grade;
import static org.vesselight.grading.Synthetic.values;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.grading.internal.Database;
import org.vesselight.volume.Progress;

class StudyTest {
    @TempDir
    Path folder;

    private Study copy(Study study, String name) throws IOException {
        return Study.open(Files.copy(study.file(), folder.resolve(name + ".sqlite")));
    }

    @Test
    void theDesignReadsBackAsItWasGivenWhateverTheFolderAndTheNames() {
        String name = "O'Neil\"); DROP TABLE grade; -- Åsa 李";
        Protocol protocol = new Protocol(
                name, List.of(new Criterion(name, "Why?"), Criterion.OVERALL), Scale.of(-2, 2), Long.MIN_VALUE, 0.25);
        List<PreparedCase> cases = Synthetic.cases(List.of(name, "B"), List.of("Z", name));
        Path place = folder.resolve("50% done #2 & more");
        Study.create(place, protocol, List.of(name), cases);
        Study study = Study.open(place);
        assertEquals(protocol, study.protocol());
        assertEquals(
                cases.stream().map(PreparedCase::stimuli).toList(),
                study.cases().stream().map(PreparedCase::stimuli).toList());
        assertEquals(
                cases.get(0).images().camera(), study.cases().get(0).images().camera());
        assertEquals(List.of(new Study.ReaderProgress(name, 0, 5)), study.progress());
        assertArrayEquals(new String[] {Study.FILE_NAME}, place.toFile().list());
    }

    @Test
    void aStudyIsNeverReplacedAndAFailedCreationLeavesNoFile() {
        Study study = Synthetic.study(folder.resolve("one"), 2, 2);
        study.record(List.of(grade("R1", "C1", "M1", 3, 0)));
        assertRefused("exists already", () -> Synthetic.study(study.folder(), 1, 1));
        assertRefused("not written over", () -> GradeCsv.write(study, study.file(), false));
        assertRefused(
                "not written over",
                () -> Results.of(study.table(), Optional.empty(), Progress.NONE).writeHtml(study.file()));
        assertEquals(1, study.history().size());
        assertRefused("more than 100 methods", () -> Synthetic.study(folder.resolve("two"), 1, 101));
        assertArrayEquals(new String[0], folder.resolve("two").toFile().list());
    }

    @Test
    void aCorrectionIsAppendedAndStandsEvenIfTheClockWentBack() {
        Study study = Synthetic.study(folder, 1, 1);
        List<Grade> grades = List.of(grade("R1", "C1", "M1", 2, 500), grade("R1", "C1", "M1", 4, 100));
        study.record(grades);
        assertEquals(grades, study.history());
        assertEquals(List.of(4), values(study.table().grades()));
        assertRefused(
                "only appended",
                () -> Database.open(study.file()).write(sql -> sql.update("UPDATE grade SET grade = 1")));
        assertRefused("only appended", () -> Database.open(study.file()).write(sql -> sql.update("DELETE FROM grade")));
    }

    @Test
    void gradesAreRecordedAllOrNone() {
        Study study = Synthetic.study(folder, 1, 2);
        assertRefused(
                "outside the scale",
                () -> study.record(List.of(grade("R1", "C1", "M1", 2, 0), grade("R1", "C1", "M2", 6, 0))));
        assertEquals(List.of(), study.history());
    }

    @Test
    void aReadingResumesAtItsPlaceAndReturnsThereAfterACorrection() {
        Study study = Synthetic.study(folder, 3, 2);
        answer(answer(answer(Reading.resume(study, "R1"), 1), 2), 3);
        Reading resumed = Reading.resume(Study.open(folder), "R1");
        assertEquals(Optional.of(study.order("R1").get(3)), resumed.showing());
        assertEquals(Optional.of(study.order("R1").get(4)), resumed.upcoming());
        assertEquals(3, resumed.forward().position());
        assertEquals(3, answer(resumed.back().back(), 5).position());
        assertEquals(
                List.of(1, 2, 3, 5), values(study.history()).stream().sorted().toList());
        assertEquals(0, Reading.resume(study, "R2").position());
    }

    @Test
    void aHalfAnsweredPictureIsResumedWithItsAnswerAndItsComment() {
        Criterion detail = new Criterion("detail", "");
        Protocol protocol = new Protocol("", List.of(Criterion.OVERALL, detail), Scale.DEFAULT, 1, 0);
        Study study = Study.create(folder, protocol, List.of("R"), Synthetic.cases(List.of("C"), List.of("M")));
        Reading.resume(study, "R").answered(Criterion.OVERALL, OptionalInt.empty(), "motion", Synthetic.VIEWING);
        Reading resumed = Reading.resume(study, "R");
        assertFalse(resumed.isAnswered());
        assertEquals("motion", resumed.comment());
        resumed.answered(detail, OptionalInt.of(2), "motion", Synthetic.VIEWING)
                .commented("breathing", Synthetic.VIEWING);
        assertEquals(
                List.of("breathing", "breathing"),
                study.table().grades().stream().map(Grade::comment).toList());
        assertEquals(Optional.empty(), Reading.resume(study, "R").showing());
    }

    @Test
    void mergingJoinsCopiesInAnyOrderAndTwiceChangesNothing() throws IOException {
        Study home = Synthetic.study(folder.resolve("home"), 2, 2);
        home.record(List.of(grade("R1", "C1", "M1", 1, 0)));
        Study laptop = copy(home, "laptop");
        laptop.addReader("R3");
        laptop.record(List.of(
                grade("R1", "C1", "M1", 2, 10), grade("R3", "C1", "M1", 3, 20), grade("R2", "C2", "M2", 4, 40)));
        home.record(List.of(grade("R2", "C2", "M2", 5, 30)));
        Study homeBefore = copy(home, "before");

        assertEquals(
                new Study.Intake(3, 1, List.of(grade("R2", "C2", "M2", 5, 30).slot()), List.of("R3")),
                home.merge(laptop));
        assertEquals(List.of(2, 3, 4), values(home.table().grades()));
        assertEquals(laptop.order("R3"), home.order("R3"));
        byte[] merged = Files.readAllBytes(home.file());
        assertEquals(new Study.Intake(0, 4, List.of(), List.of()), home.merge(laptop));
        assertEquals(0, home.merge(home).added());
        assertArrayEquals(merged, Files.readAllBytes(home.file()));
        laptop.merge(homeBefore);
        assertEquals(home.history(), laptop.history());
        assertRefused("another study", () -> home.merge(Synthetic.study(folder.resolve("other"), 2, 2)));
    }

    @Test
    void aReaderWhoIsSpeltTwoWaysMergesIntoOne() throws IOException {
        Study home = Synthetic.study(folder.resolve("home"), 2, 2);
        Study laptop = copy(home, "laptop");
        home.addReader("Ann");
        laptop.addReader("ann");
        laptop.record(List.of(grade("ann", "C1", "M1", 4, 0)));
        assertEquals(new Study.Intake(1, 0, List.of(), List.of()), home.merge(laptop));
        assertEquals("Ann", home.history().get(0).showing().reader());
        assertEquals(0, home.merge(laptop).added());
    }

    @Test
    void schemaVersion1StaysReadableAndWritable() throws IOException {
        Study study = Study.open(Synthetic.fixture("study-v1.sqlite", folder));
        assertEquals(List.of(2, 4, -1), values(study.history()));
        assertEquals(Synthetic.VIEWING, study.history().get(0).viewing().orElseThrow());
        assertEquals(Synthetic.PRESET, study.cases().get(1).stimuli().get(1).preset());
        assertEquals(2, Reading.resume(study, "R1").position());
        assertEquals(3, answer(Reading.resume(study, "R1"), 5).position());
    }

    @Test
    void whatIsNoUsableStudyIsRefusedWithTheCause() throws IOException {
        assertRefused("no study here", () -> Study.open(folder));
        Path text = Files.writeString(folder.resolve("notes.txt"), "Some notes. ".repeat(100));
        assertRefused("not a Vesselight study", () -> Study.open(text));
        Study study = Synthetic.study(folder.resolve("study"), 2, 2);
        Path cut = Files.write(folder.resolve("cut.sqlite"), Arrays.copyOf(Files.readAllBytes(study.file()), 9000));
        assertRefused("copied only in part", () -> Study.open(cut));
        Database.open(study.file()).write(sql -> sql.update("PRAGMA user_version = 2"));
        assertRefused("schema version 2", () -> Study.open(study.file()));
    }
}
