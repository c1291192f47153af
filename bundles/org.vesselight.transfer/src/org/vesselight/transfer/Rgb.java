package org.vesselight.transfer;

/** A display colour, each channel from 0 to 1. */
public record Rgb(double red, double green, double blue) {
    public static final Rgb BLACK = grey(0);
    public static final Rgb WHITE = grey(1);

    public static Rgb grey(double level) {
        return new Rgb(level, level, level);
    }

    /** From {@code 0xRRGGBB}. */
    public static Rgb of(int packed) {
        return new Rgb((packed >> 16 & 255) / 255.0, (packed >> 8 & 255) / 255.0, (packed & 255) / 255.0);
    }

    /** As {@code 0xRRGGBB}. */
    public int packed() {
        return toByte(red) << 16 | toByte(green) << 8 | toByte(blue);
    }

    /** This colour at share 0, the other at share 1. */
    public Rgb mixed(Rgb other, double share) {
        return new Rgb(
                red + share * (other.red - red),
                green + share * (other.green - green),
                blue + share * (other.blue - blue));
    }

    private static int toByte(double channel) {
        return (int) Math.round(255 * Math.max(0, Math.min(1, channel)));
    }
}
