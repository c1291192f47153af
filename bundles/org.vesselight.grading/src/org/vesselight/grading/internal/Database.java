package org.vesselight.grading.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.util.Arrays;
import java.util.UUID;
import java.util.function.Consumer;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;
import org.vesselight.volume.BadInputException;

/**
 * Transactions on a study file. Each one opens the file anew, so none can go to a file that has since been moved or
 * deleted. The rollback journal is used and not the write-ahead log, which would keep confirmed grades in a second
 * file that a copy could miss, and which does not work on network folders.
 */
public final class Database {
    /** The body of a transaction. */
    @FunctionalInterface
    public interface Work<T> {
        T run(Sql sql) throws SQLException;
    }

    private static final byte[] MAGIC = "SQLite format 3\0".getBytes(StandardCharsets.US_ASCII);
    private static final int LOCK_PATIENCE_MS = 15_000;

    private final Path file;
    private final Consumer<SQLiteConfig> settings;

    /** @param settings changes to each connection's defaults */
    public Database(Path file, Consumer<SQLiteConfig> settings) {
        this.file = file;
        this.settings = settings;
    }

    public static Database open(Path file) {
        if (!Files.exists(file)) {
            throw new BadInputException(file, "there is no study here");
        }
        Database database = new Database(file, config -> {});
        database.read(sql -> Schema.check(sql, file));
        return database;
    }

    /** Fills a draft and then renames it, so that a half-made study is never seen. */
    public static Database create(Path file, Work<?> content) {
        requireVacant(file);
        Path draft = file.resolveSibling(".vesselight-" + UUID.randomUUID() + ".tmp");
        try {
            Files.createDirectories(file.getParent());
            try {
                Files.createFile(draft);
                new Database(draft, config -> {}).write(sql -> {
                    Schema.create(sql);
                    content.run(sql);
                    return true;
                });
                Files.move(draft, file);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw BadInputException.of(file, e);
        }
        return open(file);
    }

    public static void requireVacant(Path file) {
        if (Files.exists(file)) {
            throw new BadInputException(
                    file, "it exists already, and a new study replaces nothing; choose another folder");
        }
    }

    public static boolean isSqlite(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(MAGIC.length), MAGIC);
        } catch (IOException e) {
            return false;
        }
    }

    public Path file() {
        return file;
    }

    public <T> T read(Work<T> work) {
        return transaction("BEGIN", work);
    }

    /** Takes the write lock at the start, so that two writers queue and neither has to give up halfway. */
    public <T> T write(Work<T> work) {
        return transaction("BEGIN IMMEDIATE", work);
    }

    private <T> T transaction(String begin, Work<T> work) {
        // Closing a connection rolls back whatever it has not committed.
        try (Connection connection = connect()) {
            Sql sql = new Sql(connection);
            // EXTRA also flushes the folder, so that a commit survives a power cut straight after it.
            sql.update("PRAGMA synchronous = EXTRA");
            sql.update(begin);
            T result = work.run(sql);
            sql.update("COMMIT");
            return result;
        } catch (SQLException e) {
            throw new BadInputException(file, describe(e), e);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new BadInputException(file, "the study is damaged: " + e.getMessage(), e);
        }
    }

    private Connection connect() throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        config.setBusyTimeout(LOCK_PATIENCE_MS);
        config.enforceForeignKeys(true);
        config.setGetGeneratedKeys(false);
        // On macOS a plain fsync leaves the data in the drive's cache.
        config.enableFullSync(true);
        settings.accept(config);
        // As a URI, so that a question mark in a folder's name is not taken for options. SQLite allows no host in it.
        String uri = file.toUri().toASCIIString().replaceFirst("^file://(?=[^/])", "file:////");
        return config.createConnection("jdbc:sqlite:" + uri);
    }

    private String describe(SQLException fault) {
        if (!Files.exists(file)) {
            return "the study's file is no longer there";
        }
        return switch (SQLiteErrorCode.getErrorCode(fault.getErrorCode() & 0xff)) {
            case SQLITE_FULL -> "the disk is full";
            case SQLITE_READONLY, SQLITE_PERM -> "the file or its folder is read-only";
            case SQLITE_BUSY, SQLITE_LOCKED -> "another program keeps it locked";
            case SQLITE_CANTOPEN -> "it cannot be opened; its folder may be read-only, full or disconnected";
            case SQLITE_IOERR -> "the disk failed to read or write; it may be full or disconnected";
            case SQLITE_NOTADB -> "it is not a Vesselight study";
            case SQLITE_CORRUPT -> "the study is damaged or was copied only in part";
            default -> String.valueOf(fault.getMessage());
        };
    }
}
