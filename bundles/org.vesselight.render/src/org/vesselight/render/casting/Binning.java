package org.vesselight.render.casting;

import java.util.Arrays;

/**
 * Levels grouped into at most 256 bins, which are narrow where the function changes and near the wall value.
 *
 * @param binOfLevel unsigned
 * @param starts each bin's first level, and then the number of levels
 */
record Binning(byte[] binOfLevel, int[] starts) {
    static final int BINS = 256;

    private static final int CHANGE_BINS = 150;

    /** Kept for the levels at which the function starts or stops showing. */
    private static final int SPARE_BINS = 14;

    private static final double NARROWEST_WALL = 128;
    private static final double WIDEST_WALL = 4096;

    static Binning of(Curves curves) {
        float[] opacity = curves.opacity();
        float[] change = changes(curves);
        int wall = curves.levelReaching(0.5f);
        double width = Math.max(NARROWEST_WALL, Math.min(WIDEST_WALL, wall - curves.levelReaching(0)));
        double changeWeight = CHANGE_BINS / Math.max(sum(change, 1, Double.MAX_VALUE), 1e-9);
        // A step in the function takes one bin however high it is, which leaves more to spread.
        double spreadBins = BINS - SPARE_BINS - 2 - sum(change, changeWeight, 1);
        double spreadWeight = spreadBins / (Math.log1p(wall / width) + Math.log1p((Levels.COUNT - wall) / width));
        byte[] binOfLevel = new byte[Levels.COUNT];
        int[] starts = new int[BINS + 1];
        int bin = 0;
        int spare = SPARE_BINS;
        double filled = 0;
        for (int level = 1; level < Levels.COUNT; level++) {
            filled += changeWeight * change[level] + spreadWeight / (Math.abs(level - wall) + width);
            // A bin that is partly clear would make clear tissue show.
            if (filled >= 1 || (opacity[level] == 0) != (opacity[level - 1] == 0) && spare-- > 0) {
                starts[++bin] = level;
                filled = 0;
            }
            binOfLevel[level] = (byte) bin;
        }
        starts[bin + 1] = Levels.COUNT;
        return new Binning(binOfLevel, Arrays.copyOf(starts, bin + 2));
    }

    int count() {
        return starts.length - 1;
    }

    private static double sum(float[] amounts, double weight, double most) {
        double sum = 0;
        for (float amount : amounts) {
            sum += weight * amount < most ? weight * amount : most;
        }
        return sum;
    }

    private static float[] changes(Curves curves) {
        float[] opacity = curves.opacity();
        float perOpacity = 1 / Math.max(curves.peakOpacity(), 1e-9f);
        float[] change = new float[Levels.COUNT];
        for (int level = 1; level < Levels.COUNT; level++) {
            if (opacity[level] > 0) {
                change[level] = 3 * perOpacity * step(opacity, level)
                        + step(curves.red(), level)
                        + step(curves.green(), level)
                        + step(curves.blue(), level);
            }
        }
        return change;
    }

    private static float step(float[] curve, int level) {
        return Math.abs(curve[level] - curve[level - 1]);
    }
}
