package org.vesselight.grading.internal;

import java.nio.file.Path;
import java.sql.SQLException;
import org.vesselight.volume.BadInputException;

/** The tables of a study file. */
final class Schema {
    /** "VSLS", in the file's header. */
    static final int APPLICATION_ID = 0x56534C53;

    static final int VERSION = 1;

    private static final String TABLES = """
            CREATE TABLE study (id TEXT NOT NULL, title TEXT NOT NULL, created TEXT NOT NULL,
              seed INTEGER NOT NULL, repeat_share REAL NOT NULL);

            CREATE TABLE scale_step (grade INTEGER PRIMARY KEY, words TEXT NOT NULL);

            CREATE TABLE criterion (position INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, question TEXT NOT NULL);

            CREATE TABLE reader (position INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE);

            CREATE TABLE method (position INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE);

            CREATE TABLE study_case (position INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE,
              source TEXT, content_hash TEXT, grid TEXT, camera TEXT);

            CREATE TABLE stimulus (case_name TEXT NOT NULL REFERENCES study_case (name),
              method TEXT NOT NULL REFERENCES method (name),
              preset TEXT NOT NULL, verdict TEXT NOT NULL, reasons TEXT NOT NULL, PRIMARY KEY (case_name, method));

            CREATE TABLE showing (reader TEXT NOT NULL REFERENCES reader (name), position INTEGER NOT NULL,
              case_name TEXT NOT NULL, method TEXT NOT NULL, showing INTEGER NOT NULL, PRIMARY KEY (reader, position));

            CREATE TABLE grade (id TEXT NOT NULL PRIMARY KEY, precedence INTEGER NOT NULL,
              reader TEXT NOT NULL REFERENCES reader (name), case_name TEXT NOT NULL REFERENCES study_case (name),
              method TEXT NOT NULL REFERENCES method (name), showing INTEGER NOT NULL,
              criterion TEXT NOT NULL REFERENCES criterion (name), grade INTEGER REFERENCES scale_step (grade),
              comment TEXT NOT NULL, time TEXT NOT NULL, seconds REAL, camera TEXT, renderer TEXT);

            CREATE INDEX grade_slot ON grade (reader, case_name, method, showing, criterion);

            CREATE TRIGGER grade_never_changes BEFORE UPDATE ON grade
              BEGIN SELECT RAISE(ABORT, 'grades are only appended'); END;

            CREATE TRIGGER grade_never_goes BEFORE DELETE ON grade
              BEGIN SELECT RAISE(ABORT, 'grades are only appended'); END;
            """;

    private Schema() {}

    static void create(Sql sql) throws SQLException {
        sql.update("PRAGMA application_id = " + APPLICATION_ID);
        sql.update("PRAGMA user_version = " + VERSION);
        for (String statement : TABLES.split("\n\n")) {
            sql.update(statement);
        }
    }

    static int check(Sql sql, Path file) throws SQLException {
        if (sql.one("PRAGMA application_id", row -> row.getInt(1)) != APPLICATION_ID) {
            throw new BadInputException(file, "it is not a Vesselight study");
        }
        int version = sql.one("PRAGMA user_version", row -> row.getInt(1));
        if (version > VERSION) {
            throw new BadInputException(
                    file, "it has schema version " + version + ", and this Vesselight reads up to " + VERSION);
        }
        return version;
    }
}
