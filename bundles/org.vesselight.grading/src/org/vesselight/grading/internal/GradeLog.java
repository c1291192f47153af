package org.vesselight.grading.internal;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import org.vesselight.cases.SceneJson;
import org.vesselight.grading.Grade;
import org.vesselight.grading.GradeTable;
import org.vesselight.grading.Showing;
import org.vesselight.text.JsonValue;

/** The append-only table of grades. */
public final class GradeLog {
    /**
     * A stored grade.
     *
     * @param id unique across all copies of the study, which is what lets them merge
     * @param precedence the highest in a slot stands
     */
    record Entry(String id, long precedence, Grade grade) {}

    private GradeLog() {}

    /** Precedence is the clock's milliseconds, raised where needed so that a correction wins even if the clock is behind. */
    public static void append(Sql sql, Grade grade) throws SQLException {
        Showing showing = grade.showing();
        long earlier = sql.one(
                "SELECT coalesce(max(precedence), 0) FROM grade"
                        + " WHERE reader = ? AND case_name = ? AND method = ? AND showing = ? AND criterion = ?",
                row -> row.getLong(1),
                showing.reader(),
                showing.caseName(),
                showing.method(),
                showing.number(),
                grade.criterion());
        insert(
                sql,
                new Entry(
                        UUID.randomUUID().toString(),
                        Math.max(earlier + 1, grade.time().toEpochMilli()),
                        grade));
    }

    static void insert(Sql sql, Entry entry) throws SQLException {
        Grade grade = entry.grade();
        Showing showing = grade.showing();
        Grade.Viewing viewing = grade.viewing().isPresent() ? grade.viewing().get() : null;
        sql.update(
                "INSERT INTO grade VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                entry.id(),
                entry.precedence(),
                showing.reader(),
                showing.caseName(),
                showing.method(),
                showing.number(),
                grade.criterion(),
                grade.value().isPresent() ? grade.value().getAsInt() : null,
                grade.comment(),
                grade.time().toString(),
                viewing == null ? null : viewing.seconds(),
                viewing == null ? null : SceneJson.of(viewing.camera()).toString(),
                viewing == null ? null : viewing.renderer());
    }

    static List<Entry> entries(Sql sql) throws SQLException {
        return sql.query("SELECT * FROM grade ORDER BY precedence, id", GradeLog::entry);
    }

    public static List<Grade> history(Sql sql) throws SQLException {
        return entries(sql).stream().map(Entry::grade).toList();
    }

    /** The last grade of each slot. */
    public static Map<Grade.Slot, Grade> standing(List<Grade> history) {
        Map<Grade.Slot, Grade> standing = new LinkedHashMap<>();
        history.forEach(grade -> standing.put(grade.slot(), grade));
        return standing;
    }

    /** By reader, case, method, showing and criterion, each as the design lists them. */
    public static Comparator<Grade> designOrder(GradeTable table) {
        Map<String, Integer> readers = Names.indices(table.readers());
        Map<String, Integer> cases = Names.indices(table.cases());
        Map<String, Integer> methods = Names.indices(table.methods());
        Map<String, Integer> criteria = Names.indices(table.protocol().criterionNames());
        return Comparator.comparingInt(
                        (Grade grade) -> readers.get(grade.showing().reader()))
                .thenComparingInt(grade -> cases.get(grade.showing().caseName()))
                .thenComparingInt(grade -> methods.get(grade.showing().method()))
                .thenComparingInt(grade -> grade.showing().number())
                .thenComparingInt(grade -> criteria.get(grade.criterion()));
    }

    private static Entry entry(ResultSet row) throws SQLException {
        String camera = row.getString("camera");
        Grade grade = new Grade(
                new Showing(
                        row.getString("reader"),
                        row.getString("case_name"),
                        row.getString("method"),
                        row.getInt("showing")),
                row.getString("criterion"),
                row.getObject("grade") == null ? OptionalInt.empty() : OptionalInt.of(row.getInt("grade")),
                row.getString("comment"),
                Instant.parse(row.getString("time")),
                camera == null
                        ? Optional.empty()
                        : Optional.of(new Grade.Viewing(
                                row.getDouble("seconds"),
                                SceneJson.camera(JsonValue.parse(camera)),
                                row.getString("renderer"))));
        return new Entry(row.getString("id"), row.getLong("precedence"), grade);
    }
}
