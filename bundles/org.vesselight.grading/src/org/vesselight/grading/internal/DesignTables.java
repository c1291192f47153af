package org.vesselight.grading.internal;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.vesselight.cases.SceneJson;
import org.vesselight.grading.Criterion;
import org.vesselight.grading.PreparedCase;
import org.vesselight.grading.Protocol;
import org.vesselight.grading.Scale;
import org.vesselight.grading.Showing;
import org.vesselight.grading.Stimulus;
import org.vesselight.grading.StudyCase;
import org.vesselight.text.Json;
import org.vesselight.text.JsonValue;
import org.vesselight.transfer.PresetJson;
import org.vesselight.transfer.Verdict;
import org.vesselight.volume.BadInputException;

/** Reads and writes all of a study but its grades. */
public final class DesignTables {
    private DesignTables() {}

    public static void insertProtocol(Sql sql, Protocol protocol) throws SQLException {
        sql.update(
                "INSERT INTO study VALUES (?, ?, ?, ?, ?)",
                UUID.randomUUID().toString(),
                protocol.title(),
                Instant.now().toString(),
                protocol.seed(),
                protocol.repeatShare());
        Scale scale = protocol.scale();
        for (int step = 0; step < scale.steps(); step++) {
            sql.update(
                    "INSERT INTO scale_step VALUES (?, ?)",
                    scale.lowest() + step,
                    scale.words().get(step));
        }
        for (Criterion criterion : protocol.criteria()) {
            sql.update("INSERT INTO criterion (name, question) VALUES (?, ?)", criterion.name(), criterion.question());
        }
    }

    public static String id(Sql sql) throws SQLException {
        return sql.one("SELECT id FROM study", row -> row.getString(1));
    }

    public static Protocol protocol(Sql sql) throws SQLException {
        Scale scale = new Scale(
                sql.one("SELECT min(grade) FROM scale_step", row -> row.getInt(1)),
                sql.texts("SELECT words FROM scale_step ORDER BY grade"));
        List<Criterion> criteria = sql.query(
                "SELECT name, question FROM criterion ORDER BY position",
                row -> new Criterion(row.getString(1), row.getString(2)));
        return sql.one(
                "SELECT title, seed, repeat_share FROM study",
                row -> new Protocol(row.getString(1), criteria, scale, row.getLong(2), row.getDouble(3)));
    }

    public static void insertCases(Sql sql, List<PreparedCase> cases, Path folder) throws SQLException {
        List<String> methods = methodsOf(cases.get(0));
        Names.requireDistinct("method", methods);
        addNames(sql, List.of(), methods);
        for (PreparedCase each : cases) {
            if (!methodsOf(each).equals(methods)) {
                throw new BadInputException(
                        each.name() + " has other methods than " + cases.get(0).name());
            }
            StudyCase images = each.images();
            String name = Names.tidy(each.name());
            sql.update(
                    "INSERT INTO study_case (name, source, content_hash, grid, camera) VALUES (?, ?, ?, ?, ?)",
                    name,
                    SceneJson.of(images.source(), folder).toString(),
                    images.contentHash(),
                    SceneJson.of(images.grid()).toString(),
                    SceneJson.of(images.camera()).toString());
            for (Stimulus stimulus : each.stimuli()) {
                sql.update(
                        "INSERT INTO stimulus VALUES (?, ?, ?, ?, ?)",
                        name,
                        Names.tidy(stimulus.method()),
                        PresetJson.of(stimulus.preset()).toString(),
                        stimulus.verdict().id(),
                        Json.strings(stimulus.reasons()).toString());
            }
        }
    }

    private static List<String> methodsOf(PreparedCase prepared) {
        return prepared.stimuli().stream()
                .map(each -> Names.tidy(each.method()))
                .toList();
    }

    /** Adds those that are new, without images. */
    static void addNames(Sql sql, List<String> cases, List<String> methods) throws SQLException {
        for (String name : cases) {
            sql.update("INSERT OR IGNORE INTO study_case (name) VALUES (?)", name);
        }
        for (String name : methods) {
            sql.update("INSERT OR IGNORE INTO method (name) VALUES (?)", name);
        }
    }

    public static List<PreparedCase> preparedCases(Sql sql, Path folder) throws SQLException {
        return sql.query(
                "SELECT name, source, content_hash, grid, camera FROM study_case WHERE source NOT NULL ORDER BY position",
                row -> new PreparedCase(
                        new StudyCase(
                                row.getString(1),
                                SceneJson.volumeRef(JsonValue.parse(row.getString(2)), folder),
                                row.getString(3),
                                SceneJson.grid(JsonValue.parse(row.getString(4))),
                                SceneJson.camera(JsonValue.parse(row.getString(5)))),
                        sql.query(
                                "SELECT method, preset, verdict, reasons FROM stimulus JOIN method ON name = method"
                                        + " WHERE case_name = ? ORDER BY position",
                                DesignTables::stimulus,
                                row.getString(1))));
    }

    private static Stimulus stimulus(ResultSet row) throws SQLException {
        return new Stimulus(
                row.getString(1),
                PresetJson.preset(JsonValue.parse(row.getString(2))),
                Verdict.valueOf(row.getString(3).toUpperCase(Locale.ROOT)),
                JsonValue.parse(row.getString(4)).list(JsonValue::text));
    }

    /** Results must say so when readers graded a fallback in place of a method's own preset. */
    public static List<String> fitNotes(Sql sql) throws SQLException {
        List<String> cases = sql.texts("SELECT name FROM study_case WHERE name IN"
                + " (SELECT case_name FROM stimulus WHERE verdict = 'failed') ORDER BY position");
        return cases.isEmpty()
                ? List.of()
                : List.of(
                        "A fit failed for " + Names.listed(cases) + ", so readers saw that method's fallback preset.");
    }

    public static int relink(Sql sql, StudyCase moved, Path folder) throws SQLException {
        return sql.update(
                "UPDATE study_case SET source = ? WHERE name = ?",
                SceneJson.of(moved.source(), folder).toString(),
                moved.name());
    }

    public static List<String> readers(Sql sql) throws SQLException {
        return sql.texts("SELECT name FROM reader ORDER BY position");
    }

    public static List<String> caseNames(Sql sql) throws SQLException {
        return sql.texts("SELECT name FROM study_case ORDER BY position");
    }

    public static List<String> methods(Sql sql) throws SQLException {
        return sql.texts("SELECT name FROM method ORDER BY position");
    }

    /** The order is stored, so that no later version's shuffle can change it. */
    public static void addReader(Sql sql, String reader) throws SQLException {
        List<String> shown = sql.texts("SELECT name FROM study_case WHERE source NOT NULL ORDER BY position");
        addReader(sql, reader, ShowingOrder.of(protocol(sql), reader, shown, methods(sql)));
    }

    static void addReader(Sql sql, String reader, List<Showing> order) throws SQLException {
        sql.update("INSERT INTO reader (name) VALUES (?)", reader);
        int position = 1;
        for (Showing showing : order) {
            sql.update(
                    "INSERT INTO showing VALUES (?, ?, ?, ?, ?)",
                    reader,
                    position++,
                    showing.caseName(),
                    showing.method(),
                    showing.number());
        }
    }

    public static List<Showing> order(Sql sql, String reader) throws SQLException {
        return sql.query(
                "SELECT case_name, method, showing FROM showing WHERE reader = ? ORDER BY position",
                row -> new Showing(reader, row.getString(1), row.getString(2), row.getInt(3)),
                reader);
    }

    /** A study without images has no order, but still a set of pictures that could have been graded. */
    public static List<Showing> orderOrEverything(Sql sql, String reader) throws SQLException {
        List<Showing> order = order(sql, reader);
        return order.isEmpty()
                ? sql.query(
                        "SELECT study_case.name, method.name FROM study_case, method",
                        row -> new Showing(reader, row.getString(1), row.getString(2), 1))
                : order;
    }

    public static void requireWithinLimits(Sql sql) throws SQLException {
        Limits.exceededBy(
                        readers(sql).size(),
                        caseNames(sql).size(),
                        methods(sql).size(),
                        protocol(sql).criteria().size())
                .ifPresent(reason -> {
                    throw new BadInputException("The study would be too large: " + reason);
                });
    }
}
