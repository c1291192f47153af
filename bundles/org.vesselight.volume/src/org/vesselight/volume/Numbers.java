package org.vesselight.volume;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people read them, with a decimal point in every locale. */
public final class Numbers {
    private static final MathContext FOUR_DIGITS = new MathContext(4);

    private Numbers() {}

    /** Four significant digits, or the nearest whole number if that has more; a dash for what is not a number. */
    public static String brief(double value) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        return Math.abs(value) >= 1000
                ? Long.toString(Math.round(value))
                : new BigDecimal(value, FOUR_DIGITS).stripTrailingZeros().toPlainString();
    }
}
