package org.vesselight.vessels.internal;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.vesselight.volume.Progress;

/** Loops that use every core, report their advance and stop when cancelled. */
public final class Parallel {
    private Parallel() {}

    public static void forEach(int count, Progress progress, String activity, IntConsumer body) {
        Thread caller = Thread.currentThread();
        AtomicInteger done = new AtomicInteger();
        IntStream.range(0, count).parallel().forEach(item -> {
            if (!progress.isCancelled()) {
                body.accept(item);
                int finished = done.incrementAndGet();
                if (Thread.currentThread() == caller) {
                    progress.report((double) finished / count, activity);
                }
            }
        });
        progress.checkCancelled();
    }
}
