package org.vesselight.render.casting;

import java.util.Arrays;
import org.vesselight.volume.Grid;

/** The Gaussian that takes the noise out of gradients: five taps along each axis, and narrower across thick slices. */
public final class Smoothing {
    public static final int RADIUS = 2;

    private static final double SIGMA_VOXELS = 1.2;

    private final float[][] taps = new float[3][];

    Smoothing(Grid grid) {
        double[] spacing = grid.spacingMm().toArray();
        double middle = Arrays.stream(spacing).sorted().toArray()[1];
        for (int axis = 0; axis < 3; axis++) {
            double sigma = SIGMA_VOXELS * Math.min(1, middle / spacing[axis]);
            double near = Math.exp(-0.5 / (sigma * sigma));
            double far = Math.pow(near, 4);
            double sum = 1 + 2 * (near + far);
            taps[axis] = new float[] {(float) (1 / sum), (float) (near / sum), (float) (far / sum)};
        }
    }

    /** The smoothed values of a box, from those of the box grown by {@link #RADIUS}. */
    public float[] apply(char[] grown, Box box) {
        Box outer = box.grown(RADIUS);
        float[] rows = alongRows(grown, box.nx(), outer.ny() * outer.nz());
        float[] slices = across(rows, taps[1], box.nx(), box.ny(), outer.nz());
        return across(slices, taps[2], box.nx() * box.ny(), box.nz(), 1);
    }

    private float[] alongRows(char[] from, int width, int rows) {
        float middle = taps[0][0];
        float near = taps[0][1];
        float far = taps[0][2];
        float[] to = new float[width * rows];
        for (int row = 0; row < rows; row++) {
            int at = row * (width + 2 * RADIUS);
            for (int i = 0; i < width; i++, at++) {
                to[row * width + i] =
                        far * (from[at] + from[at + 4]) + near * (from[at + 1] + from[at + 3]) + middle * from[at + 2];
            }
        }
        return to;
    }

    private static float[] across(float[] from, float[] taps, int stride, int length, int groups) {
        float middle = taps[0];
        float near = taps[1];
        float far = taps[2];
        int size = stride * length;
        float[] to = new float[size * groups];
        for (int group = 0; group < groups; group++) {
            int at = group * (size + 2 * RADIUS * stride);
            for (int i = 0; i < size; i++, at++) {
                to[group * size + i] = far * (from[at] + from[at + 4 * stride])
                        + near * (from[at + stride] + from[at + 3 * stride])
                        + middle * from[at + 2 * stride];
            }
        }
        return to;
    }
}
