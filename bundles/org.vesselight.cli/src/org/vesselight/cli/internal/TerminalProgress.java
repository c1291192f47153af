package org.vesselight.cli.internal;

import java.io.PrintWriter;
import java.time.Duration;
import org.vesselight.volume.Progress;

/** A line now and then, so that quick commands stay silent and logs stay short. */
public final class TerminalProgress implements Progress {
    private static final long PAUSE_NANOS = Duration.ofSeconds(2).toNanos();

    private final PrintWriter err;
    private long lastLineNanos = System.nanoTime();

    public TerminalProgress(PrintWriter err) {
        this.err = err;
    }

    @Override
    public synchronized void report(double fraction, String activity) {
        if (System.nanoTime() - lastLineNanos > PAUSE_NANOS) {
            lastLineNanos = System.nanoTime();
            err.println(activity + ": " + Math.round(100 * fraction) + " %");
            err.flush();
        }
    }

    @Override
    public boolean isCancelled() {
        return false;
    }
}
