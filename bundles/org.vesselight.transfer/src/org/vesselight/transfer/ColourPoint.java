package org.vesselight.transfer;

/** A colour at an intensity. */
public record ColourPoint(double value, Rgb colour) {
    public ColourPoint {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("a colour cannot be placed at " + value);
        }
    }
}
