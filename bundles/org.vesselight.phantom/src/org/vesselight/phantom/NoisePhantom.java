package org.vesselight.phantom;

import org.vesselight.phantom.internal.PlainScanner;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;

/** A scan of nothing, for which no method should claim to have found vessels. */
public final class NoisePhantom {
    /** The standard deviation in each channel; the magnitudes follow a Rayleigh distribution with this scale. */
    public static final double NOISE_SD = 40;

    private NoisePhantom() {}

    /** 128 x 128 x 64 voxels of 1 mm. Blocks. */
    public static Phantom generate(long seed) {
        return generate(Grid.axial(128, 128, 64, new Vec3(1, 1, 1)), seed);
    }

    /** Blocks. */
    public static Phantom generate(Grid grid, long seed) {
        return PlainScanner.scan(grid, lps -> 0, NOISE_SD, seed);
    }
}
