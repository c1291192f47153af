package org.vesselight.render.casting;

import org.vesselight.volume.Grid;

/**
 * A grid cut into blocks of 8³ cells. A block's brick holds its 9³ voxels, so neighbours overlap by one and any
 * trilinear sample needs one brick only.
 */
public record Blocks(int nx, int ny, int nz) {
    public static final int CELLS = 8;
    public static final int ROW = CELLS + 1;
    public static final int SLICE = ROW * ROW;
    public static final int VOXELS = SLICE * ROW;

    static Blocks of(Grid grid) {
        return new Blocks((grid.nx() - 1) / CELLS + 1, (grid.ny() - 1) / CELLS + 1, (grid.nz() - 1) / CELLS + 1);
    }

    public int count() {
        return nx * ny * nz;
    }

    public int index(int i, int j, int k) {
        return (k * ny + j) * nx + i;
    }

    /** The voxels of a block's brick. */
    public Box brick(int block) {
        return new Box(block % nx * CELLS, block / nx % ny * CELLS, block / nx / ny * CELLS, ROW, ROW, ROW);
    }
}
