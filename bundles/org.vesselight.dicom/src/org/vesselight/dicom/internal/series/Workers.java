package org.vesselight.dicom.internal.series;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs numbered tasks on the calling thread and the common pool. */
public final class Workers {
    /** More would only queue at the disk. */
    static final int COUNT = Math.min(8, Runtime.getRuntime().availableProcessors());

    private Workers() {}

    /**
     * Blocks until all are done or one has thrown, and then throws what the lowest-numbered of those threw.
     *
     * @param worker called once on each thread, so that it can keep buffers
     */
    public static void run(int tasks, Supplier<IntConsumer> worker) {
        AtomicInteger next = new AtomicInteger();
        SortedMap<Integer, RuntimeException> faults = Collections.synchronizedSortedMap(new TreeMap<>());
        IntStream.range(0, Math.min(COUNT, tasks)).parallel().forEach(thread -> {
            IntConsumer work = worker.get();
            for (int task = next.getAndIncrement(); task < tasks; task = next.getAndIncrement()) {
                try {
                    work.accept(task);
                } catch (RuntimeException e) {
                    faults.put(task, e);
                    next.set(tasks);
                }
            }
        });
        if (!faults.isEmpty()) {
            throw faults.values().iterator().next();
        }
    }
}
