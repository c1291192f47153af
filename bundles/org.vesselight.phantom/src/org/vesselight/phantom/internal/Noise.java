package org.vesselight.phantom.internal;

import java.util.SplittableRandom;
import org.apache.commons.math3.special.Erf;

/** Scanner noise for one slice. Each slice has its own stream, so the result does not depend on the threads. */
final class Noise {
    private static final int QUANTILES = 1 << 16;
    /** Looking a quantile up is several times faster than drawing a normal deviate. */
    private static final float[] NORMAL = new float[QUANTILES];

    static {
        for (int at = 0; at < QUANTILES; at++) {
            NORMAL[at] = (float) (Math.sqrt(2) * Erf.erfInv((2 * at + 1.0) / QUANTILES - 1));
        }
    }

    private final SplittableRandom random;
    private final float sd;

    Noise(long seed, int slice, double sd) {
        random = new SplittableRandom(new SplittableRandom(seed).nextLong() + slice);
        this.sd = (float) sd;
    }

    /** The magnitude of a signal with normal noise in both channels. */
    char rician(float signal) {
        int bits = random.nextInt();
        float real = signal + sd * NORMAL[bits & 0xFFFF];
        float imaginary = sd * NORMAL[bits >>> 16];
        return code((float) Math.sqrt(real * real + imaginary * imaginary));
    }

    /** The difference of two noisy images, with negative values cut to zero. */
    char subtracted(float signal) {
        int bits = random.nextInt();
        return code(signal + sd * (NORMAL[bits & 0xFFFF] - NORMAL[bits >>> 16]));
    }

    private static char code(float value) {
        return (char) Math.max(0, Math.min(Character.MAX_VALUE, (int) (value + 0.5f)));
    }
}
