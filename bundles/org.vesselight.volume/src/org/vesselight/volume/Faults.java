package org.vesselight.volume;

/** Puts any failure into words for the user. */
public final class Faults {
    private Faults() {}

    /** Whether it points to a defect in the program, and so deserves a stack trace in a log. */
    public static boolean isUnexpected(Throwable fault) {
        return !(fault instanceof BadInputException || fault instanceof OutOfMemoryError);
    }

    public static String describe(Throwable fault) {
        if (fault instanceof OutOfMemoryError) {
            return "Out of memory; raise the limit with, for example, VESSELIGHT_OPTS=-Xmx16g";
        }
        return fault instanceof BadInputException bad ? bad.getMessage() : "Unexpected " + fault;
    }
}
