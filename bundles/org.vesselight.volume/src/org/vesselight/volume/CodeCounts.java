package org.vesselight.volume;

import java.util.stream.IntStream;

/** How many voxels hold each 16-bit code: the exact distribution that percentiles and histograms come from. */
public final class CodeCounts {
    private static final int SMALLEST_SHARE = 1 << 20;

    private final int[] counts;
    private final ValueScale scale;
    private final long total;

    private CodeCounts(int[] counts, ValueScale scale, long total) {
        this.counts = counts;
        this.scale = scale;
        this.total = total;
    }

    public static CodeCounts of(char[] codes, ValueScale scale) {
        int parts = Math.max(1, Math.min(Runtime.getRuntime().availableProcessors(), codes.length / SMALLEST_SHARE));
        int[] counts = new int[ValueScale.CODES];
        IntStream.range(0, parts).parallel().forEach(part -> {
            int[] own = count(
                    codes, (int) ((long) codes.length * part / parts), (int) (codes.length * (part + 1L) / parts));
            synchronized (counts) {
                for (int code = 0; code < own.length; code++) {
                    counts[code] += own[code];
                }
            }
        });
        return new CodeCounts(counts, scale, codes.length);
    }

    private static int[] count(char[] codes, int from, int to) {
        int[] counts = new int[ValueScale.CODES];
        for (int at = from; at < to; at++) {
            counts[codes[at]]++;
        }
        return counts;
    }

    public int count(int code) {
        return counts[code];
    }

    public long total() {
        return total;
    }

    public ValueScale scale() {
        return scale;
    }

    /** The lowest code that at least this percentage of the voxels do not exceed; 0 gives the minimum. */
    public int percentileCode(double percent) {
        long rank = Math.max(1, Math.min(total, (long) Math.ceil(percent * total / 100)));
        long seen = 0;
        int code = -1;
        while (seen < rank) {
            seen += counts[++code];
        }
        return code;
    }

    /** {@link #percentileCode} in real values. */
    public double percentile(double percent) {
        return scale.toValue(percentileCode(percent));
    }

    /** The greatest common divisor of the gaps between occupied codes: above 1 where data was scaled up. */
    public int codeStride() {
        int first = percentileCode(0);
        int stride = 0;
        for (int code = first + 1; code < counts.length && stride != 1; code++) {
            int gap = counts[code] > 0 ? code - first : 0;
            while (gap != 0) {
                int rest = stride % gap;
                stride = gap;
                gap = rest;
            }
        }
        return Math.max(1, stride);
    }
}
