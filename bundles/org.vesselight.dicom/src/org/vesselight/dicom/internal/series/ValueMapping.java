package org.vesselight.dicom.internal.series;

import java.io.IOException;
import org.vesselight.dicom.internal.codec.PixelFormat;
import org.vesselight.dicom.internal.part10.Attributes;
import org.vesselight.dicom.internal.part10.Tag;

/**
 * How a frame's samples become real values. A sample is first made a level: its stored bits as a number from 0, in the
 * order of brightness. Levels from {@code paddingLow} to {@code paddingHigh} lie outside the scanned field.
 *
 * @param flip the bits that turn a masked sample into its level
 */
record ValueMapping(
        PixelFormat format,
        int flip,
        double slope,
        double intercept,
        long paddingLow,
        long paddingHigh,
        boolean inverted) {
    private static final double LARGEST_FACTOR = 1e25;

    static ValueMapping of(FrameAttributes frame, PixelFormat format) throws IOException {
        Attributes file = frame.file();
        if (!file.items(Tag.MODALITY_LUT).isEmpty()) {
            throw new IOException("its values go through a modality look-up table, which is not supported");
        }
        double stated = rescale(frame, Tag.RESCALE_SLOPE);
        double slope = stated == 0 ? 1 : stated;
        double intercept = rescale(frame, Tag.RESCALE_INTERCEPT);
        boolean inverted = file.text(Tag.PHOTOMETRIC).equals("MONOCHROME1");
        if (format.floating()) {
            return new ValueMapping(format, 0, inverted ? -slope : slope, intercept, 1, 0, inverted);
        }
        long top = topLevel(format);
        long signBit = format.signed() ? top / 2 + 1 : 0;
        long flip = signBit ^ (inverted != slope < 0 ? top : 0);
        // Under a negative slope the highest stored value is level 0.
        double lowest = intercept + slope * (slope < 0 ? top - signBit : -signBit);
        long[] padding = padding(file, format, flip);
        return new ValueMapping(format, (int) flip, Math.abs(slope), lowest, padding[0], padding[1], inverted);
    }

    private static double rescale(FrameAttributes frame, Tag tag) throws IOException {
        double[] numbers = frame.numbers(Tag.VALUE_TRANSFORMATION, tag);
        if (numbers.length > 0 && !(Math.abs(numbers[0]) < LARGEST_FACTOR)) {
            throw new IOException("its rescale slope or intercept is not a number");
        }
        return numbers.length == 0 ? 0 : numbers[0];
    }

    /** A padding value of 0 is left alone, since MR scanners also measure true zeros. */
    private static long[] padding(Attributes file, PixelFormat format, long flip) {
        long value = (long) file.number(Tag.PADDING_VALUE, 0);
        long limit = (long) file.number(Tag.PADDING_LIMIT, value);
        if (value == 0 && limit == 0) {
            return new long[] {1, 0};
        }
        long first = (format.signed() ? (short) value : value) & topLevel(format) ^ flip;
        long second = (format.signed() ? (short) limit : limit) & topLevel(format) ^ flip;
        return new long[] {Math.min(first, second), Math.max(first, second)};
    }

    private static long topLevel(PixelFormat format) {
        return (1L << format.bitsStored()) - 1;
    }

    /** Whether levels can serve as a volume's codes. */
    boolean fitsCodes() {
        return format.bitsStored() <= Character.SIZE;
    }

    void toLevels(int[] samples, char[] levels, int offset) {
        int shift = format.lowBit();
        int mask = (int) topLevel(format);
        for (int at = 0; at < samples.length; at++) {
            levels[offset + at] = (char) (samples[at] >>> shift & mask ^ flip);
        }
    }

    /** Padding becomes NaN. */
    void toValues(int[] samples, float[] values, int offset) {
        int mask = (int) topLevel(format);
        for (int at = 0; at < samples.length; at++) {
            double level = format.floating()
                    ? Float.intBitsToFloat(samples[at])
                    : (double) Integer.toUnsignedLong(samples[at] >>> format.lowBit() & mask ^ flip);
            values[offset + at] =
                    level >= paddingLow && level <= paddingHigh ? Float.NaN : (float) (level * slope + intercept);
        }
    }

    /** Gives padding the lowest level that was measured, so that it is no tissue in a histogram or a picture. */
    void replacePadding(char[] levels) {
        if (paddingLow > paddingHigh) {
            return;
        }
        int lowest = Integer.MAX_VALUE;
        for (char level : levels) {
            lowest = level < paddingLow || level > paddingHigh ? Math.min(lowest, level) : lowest;
        }
        for (int at = 0; at < levels.length && lowest != Integer.MAX_VALUE; at++) {
            levels[at] = levels[at] < paddingLow || levels[at] > paddingHigh ? levels[at] : (char) lowest;
        }
    }
}
