package org.vesselight.volume.internal;

import java.util.Arrays;
import org.vesselight.volume.ValueScale;

/** Gives floating-point data its 16-bit codes. */
public final class Quantiser {
    private static final int TOP_CODE = ValueScale.CODES - 1;
    private static final int SAMPLES = 100_000;
    private static final double OUTLIER_SPANS = 16;

    public record Result(char[] codes, ValueScale scale, boolean lossless) {}

    private Quantiser() {}

    /** Replaces values that are not finite, in place. */
    public static Result quantise(float[] values) {
        float min = Float.POSITIVE_INFINITY;
        float max = Float.NEGATIVE_INFINITY;
        boolean whole = true;
        for (float value : values) {
            if (Float.isFinite(value)) {
                min = value < min ? value : min;
                max = value > max ? value : max;
                whole &= value == (int) value;
            }
        }
        if (min > max) {
            min = 0;
            max = 0;
        }
        replaceNonFinite(values, min, max);
        boolean lossless = min == max || whole && (double) max - min <= TOP_CODE;
        ValueScale scale = lossless ? new ValueScale(1, min) : robustScale(values, min, max);
        return new Result(encode(values, scale), scale, lossless);
    }

    private static void replaceNonFinite(float[] values, float min, float max) {
        for (int at = 0; at < values.length; at++) {
            if (!Float.isFinite(values[at])) {
                values[at] = values[at] > 0 ? max : min;
            }
        }
    }

    /** A stray 1e30 must not squeeze the picture into one code, so codes saturate far outside the bulk. */
    private static ValueScale robustScale(float[] values, double min, double max) {
        int stride = values.length / SAMPLES | 1;
        float[] sample = new float[(values.length - 1) / stride + 1];
        for (int at = 0; at < sample.length; at++) {
            sample[at] = values[at * stride];
        }
        Arrays.sort(sample);
        int tail = (sample.length + 9_000) / 10_000;
        double bulkLow = sample[tail];
        double bulkHigh = sample[sample.length - 1 - tail];
        double reach = bulkHigh > bulkLow ? OUTLIER_SPANS * (bulkHigh - bulkLow) : Double.POSITIVE_INFINITY;
        double low = Math.max(min, bulkLow - reach);
        return new ValueScale((Math.min(max, bulkHigh + reach) - low) / TOP_CODE, low);
    }

    private static char[] encode(float[] values, ValueScale scale) {
        char[] codes = new char[values.length];
        double perValue = 1 / scale.slope();
        for (int at = 0; at < values.length; at++) {
            codes[at] =
                    (char) Math.max(0, Math.min(TOP_CODE, (int) ((values[at] - scale.intercept()) * perValue + 0.5)));
        }
        return codes;
    }
}
