package org.vesselight.render.gl.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Remembers a driver crash, which ends the process with no exception. Each process locks a file of its own, and keeps a
 * byte in it while it is inside the driver. The system drops the lock when the process dies, so a file that has the byte
 * and no lock is a crash, whatever other processes are doing. If the folder cannot be written, there is no protection.
 */
final class CrashFlag {
    private static final String RUNNING = ".running";
    private static final String CRASHED = ".crashed";

    /** On POSIX, closing any handle on a file drops the process's lock on it, so it never opens its own files again. */
    private static final Set<Path> OWN_FILES = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final Path file;
    private @Nullable FileChannel channel;
    private boolean drew;

    enum History {
        CLEAN,
        /** Found just now. The next process tries again. */
        CRASHED,
        /** Twice with no good run between. It stands until it is forgotten. */
        KEEPS_CRASHING
    }

    CrashFlag(Path folder) {
        this.folder = folder;
        file = folder.resolve(UUID.randomUUID() + RUNNING);
    }

    /** Clears away what dead processes left, and tells what it showed. */
    History review() {
        boolean crashed = false;
        for (Path other : list(RUNNING)) {
            crashed |= !OWN_FILES.contains(other) && collect(other);
        }
        if (list(CRASHED).size() > 1) {
            return History.KEEPS_CRASHING;
        }
        return crashed ? History.CRASHED : History.CLEAN;
    }

    void forget() {
        review();
        list(CRASHED).forEach(CrashFlag::delete);
    }

    synchronized void raise() {
        attempt(() -> opened().write(ByteBuffer.wrap(new byte[] {'1'}), 0));
    }

    synchronized void noteFrame() {
        drew = true;
    }

    synchronized void lower() {
        attempt(() -> opened().truncate(0));
    }

    /** For an orderly end, Ctrl+C included. A process that drew and ends so has shown that the driver works. */
    synchronized void close() {
        FileChannel open = channel;
        if (open != null) {
            attempt(() -> open.truncate(0).close());
            delete(file);
        }
        if (drew) {
            list(CRASHED).forEach(CrashFlag::delete);
        }
    }

    /** The file gets its name only once it is locked, so that no one takes it for a dead process's. */
    private FileChannel opened() throws IOException {
        FileChannel open = channel;
        if (open == null) {
            Path draft = Files.createDirectories(folder).resolve(file.getFileName() + ".tmp");
            open = FileChannel.open(draft, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            channel = open;
            OWN_FILES.add(file);
            try {
                open.lock();
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                delete(draft);
            }
        }
        return open;
    }

    private boolean collect(Path other) {
        try (FileChannel open = FileChannel.open(other, StandardOpenOption.WRITE)) {
            if (open.tryLock() == null) {
                return false;
            }
            if (open.size() == 0) {
                delete(other);
                return false;
            }
            Files.move(other, folder.resolve(other.getFileName().toString().replace(RUNNING, CRASHED)));
            return true;
        } catch (IOException | OverlappingFileLockException e) {
            // Someone else is collecting it.
            return false;
        }
    }

    private List<Path> list(String ending) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(each -> each.toString().endsWith(ending)).toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    private static void delete(Path path) {
        attempt(() -> Files.deleteIfExists(path));
    }

    private static void attempt(FileAction action) {
        try {
            action.run();
        } catch (IOException e) {
            System.getLogger(CrashFlag.class.getName()).log(System.Logger.Level.DEBUG, e.toString());
        }
    }

    @FunctionalInterface
    private interface FileAction {
        void run() throws IOException;
    }
}
