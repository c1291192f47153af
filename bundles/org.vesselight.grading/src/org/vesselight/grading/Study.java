package org.vesselight.grading;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.vesselight.grading.internal.Database;
import org.vesselight.grading.internal.DesignTables;
import org.vesselight.grading.internal.GradeIntake;
import org.vesselight.grading.internal.GradeLog;
import org.vesselight.grading.internal.Names;
import org.vesselight.volume.BadInputException;

/**
 * A reader study in one SQLite file. No file stays open between calls, so there is nothing to close, and any number of
 * threads and processes may use one study. Methods block on the disk, cannot be cancelled, and throw
 * {@link BadInputException}; one that throws has changed nothing.
 */
public final class Study {
    /** The file's name in a study folder. */
    public static final String FILE_NAME = "study.sqlite";

    /**
     * What a merge or an import did.
     *
     * @param added grades that were new to the study
     * @param known grades that it had already
     * @param conflicts slots in which the two sides disagreed; the later grade stands and both are kept
     */
    public record Intake(int added, int known, List<Grade.Slot> conflicts, List<String> newReaders) {
        /** In a few lines for the user. */
        public String describe() {
            StringBuilder text =
                    new StringBuilder(Names.counted(added, "grade") + " added, " + known + " already there.");
            if (!newReaders.isEmpty()) {
                text.append("\nNew readers: ").append(Names.listed(newReaders)).append('.');
            }
            if (!conflicts.isEmpty()) {
                List<String> places = conflicts.stream()
                        .map(Grade.Slot::showing)
                        .map(each -> each.reader() + " / " + each.caseName() + " / " + each.method())
                        .toList();
                text.append("\nThe two sides differ on ")
                        .append(Names.counted(conflicts.size(), "grade"))
                        .append(". The later one stands and both are kept: ")
                        .append(Names.listed(places))
                        .append('.');
            }
            return text.toString();
        }
    }

    /** How far one reader is. A picture is done when every criterion has an answer. */
    public record ReaderProgress(String reader, int done, int pictures) {}

    private final Database database;
    private final String id;
    private final Protocol protocol;

    Study(Database database) {
        this.database = database;
        id = database.read(DesignTables::id);
        protocol = database.read(DesignTables::protocol);
    }

    /** @param path a study folder, or the file in it */
    public static Study open(Path path) {
        return new Study(Database.open(fileAt(path)));
    }

    /** Whether the path is a folder or an SQLite file, and so not a table of grades. */
    public static boolean isStudy(Path path) {
        return Files.isDirectory(path) || Database.isSqlite(path);
    }

    /** The study's file, which need not exist, for a path that names either it or its folder. */
    public static Path fileAt(Path path) {
        boolean isFile = Files.isRegularFile(path)
                || !Files.isDirectory(path) && path.toString().endsWith(".sqlite");
        return (isFile ? path : path.resolve(FILE_NAME)).toAbsolutePath().normalize();
    }

    /** @throws BadInputException if creating a study at the path would replace something */
    public static void requireVacant(Path path) {
        Database.requireVacant(fileAt(path));
    }

    /** Creates a study whole or not at all, and never replaces one. Every case must have the same methods. */
    public static Study create(Path path, Protocol protocol, List<String> readers, List<PreparedCase> cases) {
        List<String> names = readers.stream().map(Names::tidy).toList();
        Names.requireDistinct("reader", names);
        Names.requireDistinct("case", cases.stream().map(PreparedCase::name).toList());
        Path file = fileAt(path);
        return new Study(Database.create(file, sql -> {
            DesignTables.insertProtocol(sql, protocol);
            DesignTables.insertCases(sql, cases, file.getParent());
            for (String reader : names) {
                DesignTables.addReader(sql, reader);
            }
            DesignTables.requireWithinLimits(sql);
            return true;
        }));
    }

    /** Creates a study without images that holds the grades of a table. */
    public static Study create(Path path, GradeTable table) {
        return new Study(Database.create(fileAt(path), sql -> {
            DesignTables.insertProtocol(sql, table.protocol());
            return GradeIntake.fromTable(sql, table);
        }));
    }

    public Path file() {
        return database.file();
    }

    public Path folder() {
        return file().getParent();
    }

    public Protocol protocol() {
        return protocol;
    }

    public List<String> readers() {
        return read(DesignTables::readers);
    }

    /** Empty for a study that was made from a table of grades. */
    public List<PreparedCase> cases() {
        return read(sql -> DesignTables.preparedCases(sql, folder()));
    }

    /** Adds a reader, with an order of their own. */
    public void addReader(String name) {
        write(sql -> {
            List<String> readers = new ArrayList<>(DesignTables.readers(sql));
            readers.add(Names.tidy(name));
            Names.requireDistinct("reader", readers);
            DesignTables.addReader(sql, Names.tidy(name));
            DesignTables.requireWithinLimits(sql);
            return true;
        });
    }

    /** The pictures of one reader, in the order in which they are shown. */
    public List<Showing> order(String reader) {
        return read(sql -> DesignTables.order(sql, reader));
    }

    /** Appends the grades, all or none. When it returns they are on the disk. */
    public void record(List<Grade> grades) {
        write(sql -> {
            for (Grade grade : grades) {
                if (!protocol.scale()
                        .contains(grade.value().orElse(protocol.scale().lowest()))) {
                    throw new BadInputException("The grade " + grade.value().getAsInt() + " is outside the scale of "
                            + protocol.scale().range());
                }
                GradeLog.append(sql, grade);
            }
            return true;
        });
    }

    /** Every grade ever recorded, oldest first, so the last one in a slot is the one that stands. */
    public List<Grade> history() {
        return read(GradeLog::history);
    }

    /** The grades that stand. */
    public GradeTable table() {
        return read(sql -> new GradeTable(
                protocol,
                DesignTables.readers(sql),
                DesignTables.caseNames(sql),
                DesignTables.methods(sql),
                List.copyOf(GradeLog.standing(GradeLog.history(sql)).values()),
                DesignTables.fitNotes(sql)));
    }

    public List<ReaderProgress> progress() {
        return read(sql -> {
            Set<Grade.Slot> answered = GradeLog.standing(GradeLog.history(sql)).keySet();
            List<ReaderProgress> progress = new ArrayList<>();
            for (String reader : DesignTables.readers(sql)) {
                List<Showing> order = DesignTables.orderOrEverything(sql, reader);
                long done =
                        order.stream().filter(each -> isDone(each, answered)).count();
                progress.add(new ReaderProgress(reader, (int) done, order.size()));
            }
            return progress;
        });
    }

    boolean isDone(Showing showing, Set<Grade.Slot> answered) {
        return protocol.criteria().stream().allMatch(each -> answered.contains(new Grade.Slot(showing, each.name())));
    }

    /** Takes in the grades and readers of a copy of this study, which is only read. Doing it again changes nothing. */
    public Intake merge(Study copy) {
        requireCopy(copy);
        GradeIntake.Copy content = copy.read(GradeIntake::copyOf);
        return write(sql -> GradeIntake.fromCopy(sql, content));
    }

    /** Throws unless both come from one act of creation, and so have one design. */
    public void requireCopy(Study other) {
        if (!other.id.equals(id)) {
            throw new BadInputException(
                    other.file(), "it is not a copy of " + file() + " but another study, so they cannot be merged");
        }
    }

    /** Appends the grades of a table from {@link GradeCsv#readFor}, except those that the study has. */
    public Intake importGrades(GradeTable table) {
        return write(sql -> GradeIntake.fromTable(sql, table));
    }

    void relink(StudyCase moved) {
        write(sql -> DesignTables.relink(sql, moved, folder()));
    }

    private <T> T read(Database.Work<T> work) {
        return database.read(inThisStudy(work));
    }

    private <T> T write(Database.Work<T> work) {
        return database.write(inThisStudy(work));
    }

    private <T> Database.Work<T> inThisStudy(Database.Work<T> work) {
        return sql -> {
            if (!DesignTables.id(sql).equals(id)) {
                throw new BadInputException(file(), "it has been replaced by another study since it was opened");
            }
            return work.run(sql);
        };
    }
}
