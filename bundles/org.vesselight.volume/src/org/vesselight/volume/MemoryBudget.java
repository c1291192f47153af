package org.vesselight.volume;

import java.nio.file.Path;

/** Refuses data that cannot fit in the heap, before any of it is allocated. */
public final class MemoryBudget {
    private static final double USABLE_SHARE = 0.6;
    private static final double MEGABYTE = 1 << 20;

    private MemoryBudget() {}

    /** The most that one volume may take; the rest of the heap is for the work done on it. */
    public static long limitBytes() {
        return (long) (Runtime.getRuntime().maxMemory() * USABLE_SHARE);
    }

    /**
     * @param bytes a double, so that a product of header fields cannot overflow
     * @throws BadInputException past {@link #limitBytes()}
     */
    public static void require(Path file, double bytes) {
        if (bytes > limitBytes()) {
            throw new BadInputException(
                    file,
                    "it needs " + Math.round(bytes / MEGABYTE) + " MB of memory and the limit is "
                            + Math.round(limitBytes() / MEGABYTE)
                            + " MB; raise it with, for example, VESSELIGHT_OPTS=-Xmx16g");
        }
    }
}
