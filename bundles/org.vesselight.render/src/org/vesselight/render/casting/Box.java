package org.vesselight.render.casting;

import org.vesselight.volume.Grid;

/** A box of voxels by its first corner and size. Where it reaches past a grid, the edge's voxels repeat. */
public record Box(int i, int j, int k, int nx, int ny, int nz) {
    public int count() {
        return nx * ny * nz;
    }

    public Box grown(int margin) {
        return new Box(i - margin, j - margin, k - margin, nx + 2 * margin, ny + 2 * margin, nz + 2 * margin);
    }

    /** Where the grid's row under one of the box's rows starts, at i = 0. */
    int rowStart(Grid grid, int row) {
        return grid.index(0, clamp(j + row % ny, grid.ny()), clamp(k + row / ny, grid.nz()));
    }

    static int clamp(int index, int size) {
        return Math.max(0, Math.min(index, size - 1));
    }
}
