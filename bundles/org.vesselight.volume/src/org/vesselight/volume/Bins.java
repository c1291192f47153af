package org.vesselight.volume;

/**
 * Histogram bins that are each a whole number of stored values wide, so that no comb appears.
 *
 * @param firstCode the lowest code of bin 0
 * @param codesPerBin a multiple of {@code stride}
 * @param stride the gap between codes that occur
 */
public record Bins(int firstCode, int codesPerBin, int stride, int count, ValueScale scale) {
    /** The finest bins, at most {@code maxBins}, that cover every voxel. */
    public static Bins covering(CodeCounts counts, int maxBins) {
        return between(counts, counts.percentileCode(0), counts.percentileCode(100), maxBins);
    }

    /** Like {@link #covering}, but the range ends a quarter past the 99.99th percentile, so outliers do not set it. */
    public static Bins robust(CodeCounts counts, int maxBins) {
        int low = counts.percentileCode(0.01);
        int high = counts.percentileCode(99.99);
        if (low == high) {
            return covering(counts, maxBins);
        }
        int margin = (high - low) / 4 / counts.codeStride() * counts.codeStride();
        return between(
                counts,
                Math.max(counts.percentileCode(0), low - margin),
                Math.min(counts.percentileCode(100), high + margin),
                maxBins);
    }

    /** The finest bins, at most {@code maxBins}, from one occupied code to another. */
    public static Bins between(CodeCounts counts, int firstCode, int lastCode, int maxBins) {
        int stride = counts.codeStride();
        int values = (lastCode - firstCode) / stride + 1;
        int valuesPerBin = (values + maxBins - 1) / maxBins;
        return new Bins(
                firstCode, valuesPerBin * stride, stride, (values + valuesPerBin - 1) / valuesPerBin, counts.scale());
    }

    /** The bin of a code, or -1 outside the range. */
    public int binOfCode(int code) {
        int bin = Math.floorDiv(code - firstCode, codesPerBin);
        return bin >= 0 && bin < count ? bin : -1;
    }

    /** The real value in the middle of a bin's stored values; the bin may be fractional. */
    public double centre(double bin) {
        return scale.toValue(firstCode + bin * codesPerBin + (codesPerBin - stride) / 2.0);
    }

    /** The inverse of {@link #centre}. */
    public double binOfValue(double value) {
        return (value - centre(0)) / width();
    }

    /** A bin's width in real values. */
    public double width() {
        return codesPerBin * scale.slope();
    }
}
