package org.vesselight.transfer;

/** Where an opacity ramp leaves zero and where it levels off, in the scanner's units. */
public record Breakpoints(double low, double high) {
    public Breakpoints {
        if (!Double.isFinite(low) || !Double.isFinite(high) || low >= high) {
            throw new IllegalArgumentException(
                    "the first breakpoint (" + low + ") must lie below the second (" + high + ")");
        }
    }
}
