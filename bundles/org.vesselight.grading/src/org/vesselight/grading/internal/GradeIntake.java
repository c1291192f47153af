package org.vesselight.grading.internal;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.vesselight.grading.Grade;
import org.vesselight.grading.GradeTable;
import org.vesselight.grading.Showing;
import org.vesselight.grading.Study;

/** Takes grades into a study from a copy of it or from a table. */
public final class GradeIntake {
    /** What can differ between copies of a study. */
    public record Copy(
            Map<String, List<Showing>> orders,
            List<String> cases,
            List<String> methods,
            List<GradeLog.Entry> entries) {}

    private GradeIntake() {}

    public static Copy copyOf(Sql sql) throws SQLException {
        Map<String, List<Showing>> orders = new LinkedHashMap<>();
        for (String reader : DesignTables.readers(sql)) {
            orders.put(reader, DesignTables.order(sql, reader));
        }
        return new Copy(orders, DesignTables.caseNames(sql), DesignTables.methods(sql), GradeLog.entries(sql));
    }

    public static Study.Intake fromCopy(Sql sql, Copy offered) throws SQLException {
        Copy copy = respelled(offered, DesignTables.readers(sql));
        DesignTables.addNames(sql, copy.cases(), copy.methods());
        List<String> newReaders = new ArrayList<>(copy.orders().keySet());
        newReaders.removeAll(DesignTables.readers(sql));
        for (String reader : newReaders) {
            DesignTables.addReader(sql, reader, copy.orders().getOrDefault(reader, List.of()));
        }
        DesignTables.requireWithinLimits(sql);
        List<GradeLog.Entry> own = GradeLog.entries(sql);
        List<GradeLog.Entry> incoming = missingFrom(own, copy.entries());
        for (GradeLog.Entry entry : incoming) {
            GradeLog.insert(sql, entry);
        }
        // A slot that only one side has touched since they parted holds a correction, not a conflict.
        Map<Grade.Slot, Grade> onlyHere = standing(missingFrom(copy.entries(), own));
        List<Grade.Slot> conflicts = standing(incoming).values().stream()
                .filter(grade ->
                        !onlyHere.getOrDefault(grade.slot(), grade).value().equals(grade.value()))
                .map(Grade::slot)
                .toList();
        return new Study.Intake(incoming.size(), copy.entries().size() - incoming.size(), conflicts, newReaders);
    }

    /** Ann on one copy and ann on another are one reader, as they are in a table. */
    private static Copy respelled(Copy copy, List<String> ownReaders) {
        Map<String, String> spellings = new HashMap<>();
        ownReaders.forEach(reader -> spellings.put(Names.key(reader), reader));
        UnaryOperator<String> own = reader -> spellings.getOrDefault(Names.key(reader), reader);
        Map<String, List<Showing>> orders = new LinkedHashMap<>();
        copy.orders().forEach((reader, order) -> orders.put(own.apply(reader), order));
        List<GradeLog.Entry> entries = new ArrayList<>();
        for (GradeLog.Entry entry : copy.entries()) {
            Grade grade = entry.grade();
            Showing shown = grade.showing();
            entries.add(new GradeLog.Entry(
                    entry.id(),
                    entry.precedence(),
                    new Grade(
                            new Showing(own.apply(shown.reader()), shown.caseName(), shown.method(), shown.number()),
                            grade.criterion(),
                            grade.value(),
                            grade.comment(),
                            grade.time(),
                            grade.viewing())));
        }
        return new Copy(orders, copy.cases(), copy.methods(), entries);
    }

    private static List<GradeLog.Entry> missingFrom(List<GradeLog.Entry> known, List<GradeLog.Entry> offered) {
        Set<String> ids = new HashSet<>(known.stream().map(GradeLog.Entry::id).toList());
        return offered.stream().filter(entry -> !ids.contains(entry.id())).toList();
    }

    private static Map<Grade.Slot, Grade> standing(List<GradeLog.Entry> entries) {
        return GradeLog.standing(entries.stream().map(GradeLog.Entry::grade).toList());
    }

    public static Study.Intake fromTable(Sql sql, GradeTable table) throws SQLException {
        DesignTables.addNames(sql, table.cases(), table.methods());
        List<String> newReaders = new ArrayList<>(table.readers());
        newReaders.removeAll(DesignTables.readers(sql));
        for (String reader : newReaders) {
            DesignTables.addReader(sql, reader);
        }
        DesignTables.requireWithinLimits(sql);
        Map<Grade.Slot, List<Grade>> histories = new HashMap<>();
        for (Grade grade : GradeLog.history(sql)) {
            histories.computeIfAbsent(grade.slot(), slot -> new ArrayList<>()).add(grade);
        }
        int added = 0;
        List<Grade.Slot> conflicts = new ArrayList<>();
        for (Grade grade : table.grades()) {
            List<Grade> history = histories.getOrDefault(grade.slot(), List.of());
            if (!isKnown(grade, history)) {
                if (!history.isEmpty()
                        && grade.time().isBefore(history.get(history.size() - 1).time())) {
                    GradeLog.insert(
                            sql,
                            new GradeLog.Entry(
                                    UUID.randomUUID().toString(), grade.time().toEpochMilli(), grade));
                } else {
                    GradeLog.append(sql, grade);
                }
                added++;
            }
            boolean differs = !history.isEmpty()
                    && !history.get(history.size() - 1).value().equals(grade.value());
            if (differs
                    && history.stream()
                            .noneMatch(stored -> stored.time().equals(grade.time())
                                    && stored.value().equals(grade.value()))) {
                conflicts.add(grade.slot());
            }
        }
        return new Study.Intake(added, table.grades().size() - added, conflicts, newReaders);
    }

    /** A row is known by its time, or by having been imported before, so that it does not undo a later correction. */
    private static boolean isKnown(Grade offered, List<Grade> history) {
        for (int at = 0; at < history.size(); at++) {
            Grade stored = history.get(at);
            boolean same = stored.value().equals(offered.value())
                    && (offered.comment().isEmpty() || offered.comment().equals(stored.comment()));
            boolean bothImported =
                    stored.viewing().isEmpty() && offered.viewing().isEmpty();
            if (same
                    && (bothImported
                            || at == history.size() - 1
                            || stored.time().equals(offered.time()))) {
                return true;
            }
        }
        return false;
    }
}
