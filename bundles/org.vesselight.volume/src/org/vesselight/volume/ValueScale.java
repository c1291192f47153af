package org.vesselight.volume;

/** Maps an unsigned 16-bit code to a real value: {@code code·slope + intercept}, with a positive slope. */
public record ValueScale(double slope, double intercept) {
    public static final int CODES = 65536;
    public static final ValueScale IDENTITY = new ValueScale(1, 0);

    public ValueScale {
        if (!(slope > 0) || !Double.isFinite(slope) || !Double.isFinite(intercept)) {
            throw new IllegalArgumentException("slope " + slope + " and intercept " + intercept + " are not a scale");
        }
    }

    public double toValue(double code) {
        return code * slope + intercept;
    }

    /** The fractional code of a value, neither rounded nor clamped. */
    public double toCode(double value) {
        return (value - intercept) / slope;
    }
}
