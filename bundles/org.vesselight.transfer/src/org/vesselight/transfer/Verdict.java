package org.vesselight.transfer;

import java.util.Locale;

/** How far an estimate can be trusted, best first. */
public enum Verdict {
    GOOD,
    DOUBTFUL,
    /** The method found no vessels; its preset is only a fallback. */
    FAILED;

    /** The name in files and on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
