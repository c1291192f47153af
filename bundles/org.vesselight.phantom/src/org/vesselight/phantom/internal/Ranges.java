package org.vesselight.phantom.internal;

import org.vesselight.volume.Numbers;

/** Checks a phantom's options. */
public final class Ranges {
    private Ranges() {}

    /** @throws IllegalArgumentException with a reason fit for a user, outside the range */
    public static double require(String name, double value, double lowest, double highest) {
        if (!(value >= lowest && value <= highest)) {
            throw new IllegalArgumentException(name + " must be from " + Numbers.brief(lowest) + " to "
                    + Numbers.brief(highest) + ", not " + Numbers.brief(value));
        }
        return value;
    }
}
