package org.vesselight.transfer;

/** An opacity from 0 to 1 at an intensity, or at a gradient magnitude. */
public record OpacityPoint(double value, double opacity) {
    public OpacityPoint {
        if (!Double.isFinite(value) || !(opacity >= 0 && opacity <= 1)) {
            throw new IllegalArgumentException(
                    "opacity " + opacity + " at " + value + " is not a number from 0 to 1 at a finite value");
        }
    }
}
