package org.vesselight.grading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vesselight.grading.Synthetic.assertRefused;
import static org.vesselight.grading.Synthetic.grade;
import static org.vesselight.grading.Synthetic.values;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.volume.AtomicFiles;
import org.vesselight.volume.Progress;

class GradeCsvTest {
    private static final String HEADER = "reader,case,method,grade\n";

    @TempDir
    Path folder;

    private Path file(String text, String encoding) {
        AtomicFiles.write(folder.resolve("grades.csv"), out -> out.write(text.getBytes(encoding)));
        return folder.resolve("grades.csv");
    }

    private GradeTable read(String text) {
        return GradeCsv.read(file(text, "UTF-8"), Scale.DEFAULT, Optional.empty());
    }

    private static Study.Intake importInto(Study study, Path file) {
        return study.importGrades(GradeCsv.readFor(study, file, Optional.empty()));
    }

    @Test
    void importingATableAgainDoesNotUndoALaterCorrection() {
        Study study = Synthetic.study(folder.resolve("study"), 2, 2);
        String row = "reader,case,method,grade\nR1,C1,M1,";
        importInto(study, file(row + 2, "UTF-8"));
        importInto(study, file(row + 5, "UTF-8"));
        Study.Intake again = importInto(study, file(row + 2, "UTF-8"));
        assertEquals(List.of(0, 1), List.of(again.added(), again.conflicts().size()));
        assertEquals(5, study.table().grades().get(0).value().orElseThrow());
    }

    @Test
    void theWaysOfSavingOneTableGiveTheSameGrades() {
        List<String> forms = List.of(
                HEADER + "Åsa,Case 1,A,2\nÅsa,Case 1,B,5",
                "sep=;\r\nReader;Case;Method;Grade\r\nÅsa;Case 1;A;2,0\r\nÅsa;Case 1;B;5,00\r\n",
                "\"Grades, spring\n\n,,,\nGRADE (1-5)\t METHOD \tNotes\tcase\tObserver\n\n2\tA\t\tCase\u00A01\t Åsa\n\t\t\t\t\n5\tB\tok\tCase 1\tÅsa\n",
                "\"\",\"reader\",\"case\",\"method\",\"grade\"\r\"1\",\"Åsa\",\"Case 1\",\"A\",2\r\"2\",\"åsa\",\"Case 1\",\"B\",5\r",
                HEADER + "Åsa,Case 1,A,2,,\n" + HEADER + "Åsa,Case 1,B,5\n");
        for (String form : forms) {
            for (String encoding : List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")) {
                GradeTable table = GradeCsv.read(file(form, encoding), Scale.DEFAULT, Optional.empty());
                assertEquals(
                        List.of(List.of("Åsa"), List.of("Case 1"), List.of("A", "B"), List.of(2, 5)),
                        List.of(table.readers(), table.cases(), table.methods(), values(table.grades())),
                        encoding + " " + form);
            }
        }
        assertEquals(List.of(2), values(read("\uFEFF" + HEADER + "R,C,M,2").grades()));
    }

    @Test
    void aGuessedCodePageIsStatedAndAnotherCanBeNamed() {
        Path file = file(HEADER + "Ольга,1,A,2\n", "windows-1251");
        assertTrue(GradeCsv.read(file, Scale.DEFAULT, Optional.empty())
                .notes()
                .get(0)
                .contains("Windows-1252"));
        assertEquals(
                List.of("Ольга"),
                GradeCsv.read(file, Scale.DEFAULT, Optional.of(Charset.forName("windows-1251")))
                        .readers());
    }

    @Test
    void aStrayByteInUtf8IsRefusedAndNearSpellingsAreJoinedWithANote() {
        Path damaged = file(HEADER + "Ã…sa,1,A,2\nÃ…sa,2,A,2\nR,é,A,2\n", "windows-1252");
        assertRefused(
                "line 4: it has a byte that is not UTF-8",
                () -> GradeCsv.read(damaged, Scale.DEFAULT, Optional.empty()));
        GradeTable table = read(HEADER + "R,1,4,2\nR,2,4.0,2\nR,3,4.05,2\n");
        assertEquals(List.of("4", "4.05"), table.methods());
        assertEquals(List.of("The method '4.0' was taken for '4'."), table.notes());
    }

    @Test
    void aFaultIsRefusedWithItsLine() {
        assertRefused(
                "line 6: the grade 6 is outside the scale of 1 to 5",
                () -> read("Title\n" + HEADER + "\nR,\"two\nlines\",A,2\nR,1,B,6\n"));
        assertRefused("line 2: the grade 0 is outside", () -> read(HEADER + "R,1,A,0"));
        assertRefused("line 2: the grade '3.5' is not a whole number", () -> read(HEADER + "R,1,A,3.5"));
        assertRefused("line 2: it has 5 cells", () -> read(HEADER + "R,1,A,3,5"));
        assertRefused("line 3: the reader is empty", () -> read(HEADER + "R,1,A,3\n,1,B,3"));
        assertRefused("line 3: a quotation mark", () -> read(HEADER + "R,1,A,3\nR,\"1,B,3\nR,2,B,3\n"));
        assertRefused("line 1: the header lacks the column 'reader'", () -> read("case,method,grade\n1,A,3"));
        assertRefused("two columns named grade", () -> read("reader,case,method,grade,Grade\nR,1,A,3,4"));
        assertRefused("no header row", () -> read(""));
        assertRefused("no grades", () -> read(HEADER));
        assertRefused("save the sheet as CSV", () -> read("PK\3\4 and so on"));
    }

    @Test
    void criteriaAreKeptApartAndASecondRowIsAStatedRepeat() {
        GradeTable table = read("reader,case,method,grade,criterion\nR,1,A,2,noise\nR,1,A,3,detail\nR,1,A,4,noise\n");
        assertEquals(List.of("noise", "detail"), table.protocol().criterionNames());
        assertEquals(
                List.of(1, 1, 2),
                table.grades().stream().map(each -> each.showing().number()).toList());
        assertTrue(table.notes().get(0).contains("line 4"));
    }

    @Test
    void namesAndCommentsStayTextThroughExportImportAndReport() throws IOException {
        String name = "=SUM(1;2) <b>\"x\"</b>";
        Study study = Study.create(
                folder.resolve("one"),
                Protocol.standard(name, 1),
                List.of(name),
                Synthetic.cases(List.of("-1"), List.of(name, "@B")));
        Reading.resume(study, name)
                .answered(Criterion.OVERALL, OptionalInt.of(4), "+1, <script>\nsecond line", Synthetic.VIEWING)
                .atFirstOpen()
                .answered(Criterion.OVERALL, OptionalInt.empty(), "'=quoted", Synthetic.VIEWING);
        Path file = folder.resolve("export.csv");
        assertEquals(2, GradeCsv.write(study, file, false));
        String exported = Files.readString(file);
        assertTrue(Stream.of("'=SUM", "'-1", "'@B", "'+1", "''=quoted").allMatch(exported::contains), exported);
        Study again = Study.create(folder.resolve("two"), GradeCsv.read(file, Scale.DEFAULT, Optional.empty()));
        assertEquals(new HashSet<>(study.history()), new HashSet<>(again.history()));

        Results.of(study.table(), Optional.empty(), Progress.NONE).writeHtml(folder.resolve("report.html"));
        String page = Files.readString(folder.resolve("report.html"));
        assertTrue(page.contains("&lt;script&gt;") && page.contains("<svg"));
        assertFalse(
                page.contains("<script") || page.contains("<b>") || page.contains("src=") || page.contains("href="));
    }

    @Test
    void importingTwiceAddsNothingAndAnOldExportUndoesNoCorrection() {
        Study study = Synthetic.study(folder.resolve("study"), 2, 2);
        Path typed = file(HEADER + "R1,C1,M1,2\nR3,c2,M2,5\nR1,C2,M1,\n", "UTF-8");
        assertEquals(new Study.Intake(2, 0, List.of(), List.of("R3")), importInto(study, typed));
        assertEquals(0, importInto(study, typed).added());
        Path export = folder.resolve("export.csv");
        GradeCsv.write(study, export, false);
        study.record(List.of(grade("R1", "C1", "M1", 4, 0)));
        assertEquals(0, importInto(study, export).added());
        assertEquals(3, GradeCsv.write(study, export, true));
        assertEquals(
                List.of(4, 5),
                values(GradeCsv.read(export, Scale.DEFAULT, Optional.empty()).grades()));
        assertEquals(1, importInto(study, typed).conflicts().size());
    }

    @Test
    void anImportedGradeThatIsOlderIsKeptButDoesNotStand() {
        Study study = Synthetic.study(folder.resolve("study"), 1, 1);
        study.record(List.of(grade("R1", "C1", "M1", 4, 0)));
        Path older = file("reader,case,method,grade,time\nR1,C1,M1,2,2020-01-01T10:00:00Z\n", "UTF-8");
        assertEquals(1, importInto(study, older).conflicts().size());
        assertEquals(0, importInto(study, older).added());
        assertEquals(List.of(2, 4), values(study.history()));
    }

    @Test
    void aStudyWithImagesTakesOnlyItsOwnCasesAndNothingOfAFaultyFile() {
        Study study = Synthetic.study(folder.resolve("study"), 2, 2);
        assertRefused(
                "line 3: the study has no case 'C9'",
                () -> importInto(study, file(HEADER + "R1,C1,M1,2\nR1,C9,M1,2\n", "UTF-8")));
        assertEquals(List.of(), study.history());
    }
}
