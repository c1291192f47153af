package org.vesselight.render.casting;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.vesselight.render.LabelLayer;
import org.vesselight.render.LabelStyle;
import org.vesselight.volume.Grid;

/** Makes the bricks that {@link Paint} describes. */
final class PaintBricks implements IntFunction<byte[]> {
    private static final int MARGIN = Smoothing.RADIUS + 1;
    private static final int OUTER = Blocks.ROW + 2 * MARGIN;
    private static final int INNER = Blocks.ROW + 2;
    private static final int CHANNELS = 5;

    // Blurring alone would wipe out a branch one voxel wide, and fill a gap as narrow.
    private static final int LEAST_INSIDE = 166;
    private static final int MOST_OUTSIDE = 115;

    /** The 27 voxels round one, and their binomial weights, which sum to 64. */
    private static final int[] NEIGHBOURS = new int[27];

    private static final int[] WEIGHTS = new int[27];

    static {
        for (int n = 0; n < NEIGHBOURS.length; n++) {
            int i = n % 3 - 1;
            int j = n / 3 % 3 - 1;
            int k = n / 9 - 1;
            NEIGHBOURS[n] = (k * OUTER + j) * OUTER + i;
            WEIGHTS[n] = 8 >> (i * i + j * j + k * k);
        }
    }

    private final Grid grid;
    private final Smoothing smoothing;
    private final List<LabelLayer> layers;

    /** Red, green, blue, opacity and share of each style of each layer in turn, from style 1. */
    private final int[] styles;

    PaintBricks(Grid grid, Smoothing smoothing, List<LabelLayer> layers) {
        this.grid = grid;
        this.smoothing = smoothing;
        this.layers = layers;
        List<LabelStyle> all =
                layers.stream().flatMap(layer -> layer.styles().stream()).toList();
        styles = new int[(all.size() + 1) * CHANNELS];
        int at = CHANNELS;
        for (LabelStyle style : all) {
            int colour = style.colour().packed();
            styles[at++] = colour >> 16;
            styles[at++] = colour >> 8 & 255;
            styles[at++] = colour & 255;
            styles[at++] = (int) Math.ceil(
                    255 * Math.max(0, Math.min(1, style.opacity().orElse(0))));
            styles[at++] = style.opacity().isPresent() ? 0 : 255;
        }
    }

    @Override
    public byte[] apply(int block) {
        Box box = Blocks.of(grid).brick(block);
        int[] styleAt = readStyles(box.grown(MARGIN));
        char[] mask = new char[styleAt.length];
        for (int at = 0; at < mask.length; at++) {
            mask[at] = (char) (styleAt[at] == 0 ? 0 : 127);
        }
        float[] smooth = smoothing.apply(mask, box.grown(1));
        byte[] brick = new byte[Paint.BRICK_BYTES];
        int[] sums = new int[CHANNELS];
        for (int voxel = 0; voxel < Blocks.VOXELS; voxel++) {
            int i = voxel % Blocks.ROW;
            int j = voxel / Blocks.ROW % Blocks.ROW;
            int k = voxel / Blocks.SLICE;
            int at = ((k + 1) * INNER + j + 1) * INNER + i + 1;
            int to = Paint.PLANE_BYTES + 4 * voxel;
            brick[to] = (byte) (128.5f + smooth[at + 1] - smooth[at - 1]);
            brick[to + 1] = (byte) (128.5f + smooth[at + INNER] - smooth[at - INNER]);
            brick[to + 2] = (byte) (128.5f + smooth[at + INNER * INNER] - smooth[at - INNER * INNER]);
            if (smooth[at] > 0) {
                blend(styleAt, ((k + MARGIN) * OUTER + j + MARGIN) * OUTER + i + MARGIN, sums, brick, 4 * voxel);
            }
        }
        return brick;
    }

    private void blend(int[] styleAt, int centre, int[] sums, byte[] brick, int to) {
        int own = styleAt[centre];
        int weight = 0;
        Arrays.fill(sums, 0);
        for (int n = 0; n < NEIGHBOURS.length; n++) {
            int style = styleAt[centre + NEIGHBOURS[n]];
            if (style != 0) {
                weight += WEIGHTS[n];
                for (int channel = 0; own == 0 && channel < CHANNELS; channel++) {
                    sums[channel] += WEIGHTS[n] * styles[style * CHANNELS + channel];
                }
            }
        }
        if (weight == 0) {
            return;
        }
        for (int channel = 0; channel < CHANNELS; channel++) {
            int value = own == 0 ? (sums[channel] + weight / 2) / weight : styles[own * CHANNELS + channel];
            brick[to + (channel < 3 ? channel : 2 * Paint.PLANE_BYTES + channel - 3)] = (byte) value;
        }
        brick[to + 3] = (byte) 255;
        int coverage = weight * 255 / 64;
        brick[to + Paint.PLANE_BYTES + 3] =
                (byte) (own == 0 ? Math.min(coverage, MOST_OUTSIDE) : Math.max(coverage, LEAST_INSIDE));
    }

    /** A label that has no style counts as none. */
    private int[] readStyles(Box box) {
        int[] styleAt = new int[box.count()];
        int earlierStyles = 0;
        for (LabelLayer layer : layers) {
            int known = layer.styles().size();
            for (int row = 0; row < box.ny() * box.nz(); row++) {
                int from = box.rowStart(grid, row);
                for (int i = 0; i < box.nx(); i++) {
                    int label = layer.labels()[from + Box.clamp(box.i() + i, grid.nx())] & 255;
                    if (label != 0 && label <= known) {
                        styleAt[row * box.nx() + i] = earlierStyles + label;
                    }
                }
            }
            earlierStyles += known;
        }
        return styleAt;
    }
}
