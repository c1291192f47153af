package org.vesselight.grading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.vesselight.grading.Synthetic.answer;
import static org.vesselight.grading.Synthetic.assertRefused;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.sqlite.SQLiteConfig;
import org.sqlite.util.LibraryLoaderUtil;
import org.vesselight.cases.SceneJson;
import org.vesselight.grading.internal.Database;
import org.vesselight.render.Camera;
import org.vesselight.text.Json;
import org.vesselight.transfer.Preset;
import org.vesselight.volume.Vec3;

class DurabilityTest {
    private static final int KILLS = 50;

    @TempDir
    Path folder;

    /** Two readers' processes grade one study side by side, and each is killed 25 times at a random moment. */
    @Test
    @Timeout(380)
    void fiftyForcedKillsOfTwoGradingProcessesLoseNoConfirmedGrade() throws Exception {
        Study study = Synthetic.study(folder.resolve("study"), 11, 8);
        List<String> command = command();
        ExecutorService pool = Executors.newFixedThreadPool(2);
        Set<String> confirmed = new HashSet<>();
        try {
            List<Callable<List<String>>> readers =
                    List.of(() -> killRepeatedly(command, study, "R1"), () -> killRepeatedly(command, study, "R2"));
            for (Future<List<String>> outcome : pool.invokeAll(readers)) {
                confirmed.addAll(outcome.get());
            }
        } finally {
            pool.shutdownNow();
        }
        List<String> stored = study.history().stream().map(Grade::comment).toList();
        assertTrue(confirmed.size() >= KILLS);
        assertTrue(new HashSet<>(stored).containsAll(confirmed));
        assertTrue(stored.size() <= confirmed.size() + KILLS, "at most one unconfirmed grade for each kill");
        assertEquals(List.of("ok"), Database.open(study.file()).read(sql -> sql.texts("PRAGMA integrity_check")));
        for (String reader : study.readers()) {
            List<Showing> graded = study.history().stream()
                    .map(Grade::showing)
                    .filter(each -> each.reader().equals(reader))
                    .limit(88)
                    .toList();
            assertEquals(
                    new HashSet<>(study.order(reader).subList(0, graded.size())),
                    new HashSet<>(graded),
                    "no picture skipped or graded twice");
        }
    }

    private static List<String> killRepeatedly(List<String> command, Study study, String reader) throws Exception {
        Random random = new Random(reader.hashCode());
        List<String> confirmed = new ArrayList<>();
        for (int run = 0; run < KILLS / 2; run++) {
            String name = reader + "-" + run;
            List<String> line = new ArrayList<>(command);
            line.addAll(List.of(study.file().toString(), reader, name));
            Process child = new ProcessBuilder(line)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try (BufferedReader out = child.inputReader()) {
                assertEquals(name + "-0", out.readLine());
                confirmed.add(name + "-0");
                LockSupport.parkNanos(random.nextInt(20_000_000));
                assertTrue(child.isAlive());
                // The handle's kill leaves the pipe open, so the last confirmations can still be read.
                child.toHandle().destroyForcibly();
                out.lines().forEach(confirmed::add);
            } finally {
                child.destroyForcibly().waitFor();
            }
        }
        return confirmed;
    }

    /** A Java that starts quickly, with SQLite's native library unpacked once for all runs. */
    private List<String> command() throws IOException, URISyntaxException {
        String library = LibraryLoaderUtil.getNativeLibName();
        try (InputStream in =
                SQLiteConfig.class.getResourceAsStream(LibraryLoaderUtil.getNativeLibResourcePath() + "/" + library)) {
            Files.copy(in, folder.resolve(library));
        }
        Set<String> classPath = new LinkedHashSet<>();
        for (Class<?> type : List.of(
                GradingProcess.class,
                Study.class,
                Vec3.class,
                Json.class,
                Preset.class,
                Camera.class,
                SceneJson.class,
                SQLiteConfig.class,
                com.google.gson.Gson.class)) {
            classPath.add(Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Xmx64m",
                "-Dorg.sqlite.lib.path=" + folder,
                "-Dorg.sqlite.tmpdir=" + folder,
                "-cp",
                String.join(File.pathSeparator, classPath),
                GradingProcess.class.getName());
    }

    @Test
    void aFullDiskKeepsTheReaderOnThePictureUntilThereIsRoom() {
        Path file = Synthetic.study(folder, 3, 2).file();
        int[] pageLimit = {Database.open(file).read(sql -> sql.one("PRAGMA page_count", row -> row.getInt(1)))};
        Study study = new Study(new Database(file, config -> config.setMaxPageCount(pageLimit[0])));
        Reading reading = answer(Reading.resume(study, "R1"), 3);
        assertRefused(
                "the disk is full",
                () -> reading.answered(Criterion.OVERALL, OptionalInt.of(4), "long ".repeat(2000), Synthetic.VIEWING));
        assertEquals(1, Reading.resume(study, "R1").position());
        pageLimit[0] *= 2;
        reading.answered(Criterion.OVERALL, OptionalInt.of(4), "long ".repeat(2000), Synthetic.VIEWING);
        assertEquals(List.of(3, 4), Synthetic.values(study.history()));
    }

    @Test
    void aReadOnlyFileCanBeReadButRefusesAGrade() {
        Study writable = Synthetic.study(folder, 3, 2);
        answer(Reading.resume(writable, "R1"), 3);
        Study study = new Study(new Database(writable.file(), config -> config.setReadOnly(true)));
        assertRefused("read-only", () -> answer(Reading.resume(study, "R1"), 4));
        assertEquals(1, Reading.resume(study, "R1").position());
    }

    @Test
    void noGradeGoesToAFileThatWasMovedOrReplaced() throws IOException {
        Study study = Synthetic.study(folder, 3, 2);
        Reading reading = Reading.resume(study, "R1");
        Files.move(study.file(), folder.resolve("moved.sqlite"));
        assertRefused("no longer there", () -> answer(reading, 4));
        assertFalse(Files.exists(study.file()));
        Synthetic.study(folder, 3, 2);
        assertRefused("replaced by another study", () -> answer(reading, 4));
    }
}
