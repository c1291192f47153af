package org.vesselight.render.casting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vesselight.render.LabelLayer;
import org.vesselight.volume.Grid;

/**
 * Label layers as fields that can be interpolated, which is what gives them smooth edges. A brick is three planes of 9³
 * voxels with four unsigned bytes each:
 *
 * <ol>
 *   <li>red, green, blue and presence. The colour is also given to the voxels next to a label; presence is 255 where
 *       there is one, and the divisor of an interpolated colour and of the third plane;
 *   <li>the central differences of the smoothed mask about 128, and coverage, which crosses a half at a label's edge;
 *   <li>the label's own opacity per millimetre, and the share that follows the transfer function instead.
 * </ol>
 */
public final class Paint {
    public static final int PLANE_BYTES = 4 * Blocks.VOXELS;
    public static final int BRICK_BYTES = 3 * PLANE_BYTES;

    /** Coverage from which the function's own fringe round a label takes the label's colour, and where it has it all. */
    public static final float TINT_FROM = 0.04f;

    public static final float TINT_TO = 0.2f;

    /** Coverage over which a label sets in. It is as wide as a step's change, so that no rings show. */
    public static final float EDGE_FROM = 0.35f;

    public static final float EDGE_TO = 0.65f;

    private static final int KEPT_SKIP_MAPS = 4;

    private final Grid grid;
    private final Blocks blocks;
    private final boolean hidesUnlabelled;
    private final boolean[] painted;
    private final PaintBricks maker;
    private final BrickCache<byte[]> bricks;
    private final RecentCache<SkipMap, SkipMap> skipMaps = new RecentCache<>(KEPT_SKIP_MAPS);

    Paint(Grid grid, Smoothing smoothing, List<LabelLayer> layers) {
        this.grid = grid;
        blocks = Blocks.of(grid);
        hidesUnlabelled = layers.stream().anyMatch(LabelLayer::hidesUnlabelled);
        painted = new boolean[blocks.count()];
        for (LabelLayer layer : layers) {
            if (layer.labels().length != grid.voxelCount()) {
                throw new IllegalArgumentException(
                        "a layer has " + layer.labels().length + " labels for " + grid.voxelCount() + " voxels");
            }
            IntStream.range(0, grid.nz()).parallel().forEach(k -> markSlice(layer.labels(), k));
        }
        maker = new PaintBricks(grid, smoothing, layers);
        bricks = new BrickCache<>(blocks, BRICK_BYTES);
    }

    public boolean hidesUnlabelled() {
        return hidesUnlabelled;
    }

    /** Whether any label reaches into the block. Elsewhere the coverage is 0. */
    public boolean touches(int block) {
        return painted[block];
    }

    public byte[] brick(int block) {
        return bricks.get(block, maker);
    }

    SkipMap skipMapOver(SkipMap unlabelled) {
        return skipMaps.get(
                unlabelled,
                () -> SkipMap.of(
                        blocks,
                        block ->
                                painted[block] || !hidesUnlabelled && unlabelled.distances()[block] == 0));
    }

    private void markSlice(byte[] labels, int k) {
        byte[] blank = new byte[grid.nx()];
        for (int j = 0; j < grid.ny(); j++) {
            int start = grid.index(0, j, k);
            int i = 0;
            while (i < grid.nx()) {
                int gap = Arrays.mismatch(labels, start + i, start + grid.nx(), blank, i, grid.nx());
                if (gap < 0) {
                    break;
                }
                markAround(i + gap, j, k);
                i += gap + 1;
            }
        }
    }

    /** Marks the blocks whose brick holds the voxel or one of its neighbours. */
    private void markAround(int i, int j, int k) {
        for (int z = firstBlock(k); z <= lastBlock(k, blocks.nz()); z++) {
            for (int y = firstBlock(j); y <= lastBlock(j, blocks.ny()); y++) {
                painted[blocks.index(firstBlock(i), y, z)] = true;
                painted[blocks.index(lastBlock(i, blocks.nx()), y, z)] = true;
            }
        }
    }

    private static int firstBlock(int voxel) {
        return Math.max(0, voxel - 2) / Blocks.CELLS;
    }

    private static int lastBlock(int voxel, int count) {
        return Math.min(count - 1, (voxel + 1) / Blocks.CELLS);
    }
}
