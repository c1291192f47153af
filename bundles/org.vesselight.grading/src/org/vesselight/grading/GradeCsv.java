package org.vesselight.grading;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vesselight.cases.SceneJson;
import org.vesselight.grading.internal.CsvSheet;
import org.vesselight.grading.internal.Database;
import org.vesselight.grading.internal.GradeLog;
import org.vesselight.grading.internal.GradeRows;
import org.vesselight.text.CsvFiles;
import org.vesselight.volume.BadInputException;

/** Grades as long-format CSV, one grade a row. Methods block on the disk and throw {@link BadInputException}. */
public final class GradeCsv {
    private static final List<String> HEADER = List.of(
            "reader",
            "case",
            "method",
            "grade",
            "criterion",
            "showing",
            "assessable",
            "comment",
            "time",
            "seconds",
            "renderer",
            "camera");

    private GradeCsv() {}

    /**
     * Reads {@code reader,case,method,grade[,criterion]} as spreadsheets save it. A fault names its line.
     *
     * @param encoding empty to detect it
     */
    public static GradeTable read(Path file, Scale scale, Optional<Charset> encoding) {
        String title = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        Protocol protocol = new Protocol(title, List.of(Criterion.OVERALL), scale, 1, 0);
        return new GradeRows(CsvSheet.read(file, encoding), protocol, Optional.empty(), false).table();
    }

    /** Reads by the study's scale and criteria. If the study has images, every case and method must be one of its own. */
    public static GradeTable readFor(Study study, Path file, Optional<Charset> encoding) {
        boolean hasImages = !study.cases().isEmpty();
        return new GradeRows(CsvSheet.read(file, encoding), study.protocol(), Optional.of(study.table()), hasImages)
                .table();
    }

    /**
     * Writes the grades that stand, in the order of the design, and returns the number of rows.
     *
     * @param history write corrected grades too, with a column {@code superseded}
     */
    public static int write(Study study, Path file, boolean history) {
        requireNoStudy(file);
        List<Grade> all = study.history();
        Map<Grade.Slot, Grade> standing = GradeLog.standing(all);
        List<Grade> grades = new ArrayList<>(history ? all : standing.values());
        grades.sort(GradeLog.designOrder(study.table()));
        List<String> header = new ArrayList<>(HEADER);
        if (history) {
            header.add("superseded");
        }
        List<List<Object>> rows = new ArrayList<>();
        for (Grade grade : grades) {
            List<Object> row = row(grade);
            if (history) {
                row.add(logical(standing.get(grade.slot()) != grade));
            }
            rows.add(row);
        }
        CsvFiles.write(file, header, rows);
        return rows.size();
    }

    /** A slip in an output's name must not cost a study its grades. */
    static void requireNoStudy(Path output) {
        if (Database.isSqlite(output)) {
            throw new BadInputException(output, "it is a study or another database, and is not written over");
        }
    }

    private static List<Object> row(Grade grade) {
        Showing showing = grade.showing();
        Optional<Grade.Viewing> viewing = grade.viewing();
        List<Object> row = new ArrayList<>(List.of(showing.reader(), showing.caseName(), showing.method()));
        row.add(grade.value().isPresent() ? grade.value().getAsInt() : "NA");
        row.add(grade.criterion());
        row.add(showing.number());
        row.add(logical(grade.value().isPresent()));
        row.add(grade.comment());
        row.add(grade.time().toString());
        row.add(viewing.map(Grade.Viewing::seconds).orElse(Double.NaN));
        row.add(viewing.map(Grade.Viewing::renderer).orElse(""));
        row.add(viewing.map(each -> SceneJson.of(each.camera()).toString()).orElse(""));
        return row;
    }

    private static String logical(boolean value) {
        return value ? "TRUE" : "FALSE";
    }
}
