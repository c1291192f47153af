package org.vesselight.bench.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.vesselight.cli.Terminal;

/** What a benchmark works with: a clock, a scratch folder, the public scans, the peers, and its table of results. */
public final class Bench {
    private static final long WARM_UP_NANOS = 2_000_000_000L;

    private final Path scratch;
    private final Terminal terminal;
    private final List<List<Object>> rows = new ArrayList<>();

    Bench(Path scratch, Terminal terminal) {
        this.scratch = scratch;
        this.terminal = terminal;
    }

    /** The median wall time of some runs, after others that warm the JVM up. */
    public static double medianMs(int warmUps, int runs, Runnable work) {
        double[] times = new double[warmUps + runs];
        for (int run = 0; run < times.length; run++) {
            long start = System.nanoTime();
            work.run();
            times[run] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(times, warmUps, times.length);
        return times[warmUps + runs / 2];
    }

    /** Repeats work until the compiler, which may still be busy with earlier work, has had time to reach it. */
    public static void warmUp(Runnable work) {
        long start = System.nanoTime();
        while (System.nanoTime() - start < WARM_UP_NANOS) {
            work.run();
        }
    }

    /** An empty folder, deleted afterwards. */
    public Path scratch() {
        return scratch;
    }

    /** A path under {@code VESSELIGHT_TEST_DATA}; if it is missing, the user is told. */
    public Optional<Path> data(String relativePath) {
        String folder = System.getenv().getOrDefault("VESSELIGHT_TEST_DATA", "");
        Path path = Path.of(folder, relativePath).toAbsolutePath().normalize();
        if (folder.isEmpty() || !Files.exists(path)) {
            terminal.warn("skipped: VESSELIGHT_TEST_DATA does not hold " + relativePath);
            return Optional.empty();
        }
        return Optional.of(path);
    }

    /** Runs another program and returns its standard output; if it is missing or fails, the user is told. */
    public Optional<String> peer(List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() == 0) {
                return Optional.of(output);
            }
            terminal.warn("skipped: " + String.join(" ", command) + " failed");
        } catch (IOException e) {
            terminal.warn("skipped: " + command.get(0) + " is not installed");
        }
        return Optional.empty();
    }

    /** Adds a row of text and numbers to the results. A row with no cells starts a new table. */
    public void row(Object... cells) {
        rows.add(List.of(cells));
    }

    List<List<Object>> rows() {
        return rows;
    }
}
