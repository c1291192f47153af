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
    private static final int SPREAD_BINS = 90;
    private static final int SPARE_BINS = BINS - CHANGE_BINS - SPREAD_BINS - 2;
    private static final double SPREAD_WIDTH = Levels.COUNT / 16.0;

    static Binning of(Curves curves) {
        float[] opacity = curves.opacity();
        float[] change = changes(curves);
        double allChange = Double.MIN_NORMAL;
        for (float amount : change) {
            allChange += amount;
        }
        int wall = curves.levelReaching(0.5f);
        double changeWeight = CHANGE_BINS / Math.max(allChange, 1e-9);
        double spreadWeight =
                SPREAD_BINS / (Math.log1p(wall / SPREAD_WIDTH) + Math.log1p((Levels.COUNT - wall) / SPREAD_WIDTH));
        byte[] binOfLevel = new byte[Levels.COUNT];
        int[] starts = new int[BINS + 1];
        int bin = 0;
        int spare = SPARE_BINS;
        double filled = 0;
        for (int level = 1; level < Levels.COUNT; level++) {
            filled += changeWeight * change[level] + spreadWeight / (Math.abs(level - wall) + SPREAD_WIDTH);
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
