package org.vesselight.grading.internal;

import java.util.Optional;

/** The largest study that is analysed. The pairwise statistics grow with the square of methods and of readers. */
final class Limits {
    private static final int METHODS = 100;
    private static final int READERS = 200;
    private static final int SLOTS = 1_000_000;

    private Limits() {}

    /** Why a study of this size is refused, if it is. */
    static Optional<String> exceededBy(int readers, int cases, int methods, int criteria) {
        if (methods > METHODS) {
            return Optional.of("there are more than " + METHODS + " methods, which is the limit");
        }
        if (readers > READERS) {
            return Optional.of("there are more than " + READERS + " readers, which is the limit");
        }
        return (double) readers * cases * methods * criteria > SLOTS
                ? Optional.of(
                        "readers x cases x methods x criteria come to more than " + SLOTS + ", which is the limit")
                : Optional.empty();
    }
}
