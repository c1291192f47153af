package org.vesselight.render.casting;

import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Volume;

/**
 * A volume's codes stretched by a whole factor to fill 16 bits. Samples between voxels are whole levels, so the
 * stretch keeps 8-bit and 12-bit data from banding.
 */
public record Levels(int lowestCode, int gain, ValueScale scale) {
    public static final int COUNT = 65536;

    static Levels spanning(int lowestCode, int highestCode, ValueScale scale) {
        return new Levels(lowestCode, (COUNT - 1) / Math.max(1, highestCode - lowestCode), scale);
    }

    int ofCode(int code) {
        return (code - lowestCode) * gain;
    }

    /** Neither rounded nor clamped. */
    double ofValue(double value) {
        return (scale.toCode(value) - lowestCode) * gain;
    }

    double perValue() {
        return gain / scale.slope();
    }

    public char[] read(Volume volume, Box box) {
        char[] codes = volume.codes();
        char[] levels = new char[box.count()];
        int width = volume.grid().nx();
        boolean inside = box.i() >= 0 && box.i() + box.nx() <= width;
        for (int row = 0; row < box.ny() * box.nz(); row++) {
            int from = box.rowStart(volume.grid(), row);
            int to = row * box.nx();
            for (int i = 0; i < box.nx(); i++) {
                levels[to + i] = (char) ofCode(codes[from + (inside ? box.i() + i : Box.clamp(box.i() + i, width))]);
            }
        }
        return levels;
    }
}
