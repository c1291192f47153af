package org.vesselight.render;

import org.vesselight.volume.Grid;

/**
 * The size and quality of a picture.
 *
 * @param stepMm the distance between samples along a ray
 * @param plain the function's own colours with no exposure change, and no fading of the light where gradients are only
 *     noise, for comparison with other renderers
 */
public record FrameOptions(int width, int height, double stepMm, boolean plain) {
    public FrameOptions {
        if (width < 1 || height < 1 || (long) width * height > Grid.MAX_VOXELS || !(stepMm > 0)) {
            throw new IllegalArgumentException("a picture needs a size and a step above 0");
        }
    }

    /** Full quality for this grid. */
    public static FrameOptions of(Grid grid, int width, int height) {
        return new FrameOptions(width, height, 0.625 * grid.smallestSpacingMm(), false);
    }

    public FrameOptions withStepMm(double value) {
        return new FrameOptions(width, height, value, plain);
    }

    public FrameOptions withPlain(boolean on) {
        return new FrameOptions(width, height, stepMm, on);
    }
}
