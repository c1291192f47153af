package org.vesselight.bench.internal;

/** One group of measurements. Register it as a Declarative Services component. */
public interface Benchmark {
    /** The name in {@code vesselight bench NAME}. */
    String name();

    void run(Bench bench);
}
