package org.vesselight.transfer.internal.tubes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Places to look for a tube. Vessels may fill 0.1 or 20 % of a scan, so every order of brightness gets its share. */
final class Seeds {
    private static final int CELL = 4;

    /** Each doubling of the rank in brightness gets this many seeds. */
    private static final int PER_DOUBLING = 96;

    private Seeds() {}

    /** Indices of voxels that are the brightest of their cell, with codes in a range, brightest first. */
    static int[] of(Field field, double lowestCode, double highestCode) {
        long[] cells = Arrays.stream(brightestOfCells(field))
                .filter(cell -> cell >> 32 > lowestCode && cell >> 32 <= highestCode)
                .sorted()
                .toArray();
        List<Integer> seeds = new ArrayList<>();
        for (int rank = 0; rank < cells.length; rank += 1 + rank * 2 / (3 * PER_DOUBLING)) {
            seeds.add((int) cells[cells.length - 1 - rank]);
        }
        return seeds.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The code in the upper half and the index in the lower, so that sorting orders by brightness. */
    private static long[] brightestOfCells(Field field) {
        int cellsX = (field.nx + CELL - 1) / CELL;
        int cellsY = (field.ny + CELL - 1) / CELL;
        long[] cells = new long[cellsX * cellsY * ((field.nz + CELL - 1) / CELL)];
        for (int k = 0; k < field.nz; k++) {
            for (int j = 0; j < field.ny; j++) {
                addRow(field, (k * field.ny + j) * field.nx, cells, (k / CELL * cellsY + j / CELL) * cellsX);
            }
        }
        return cells;
    }

    private static void addRow(Field field, int start, long[] cells, int firstCell) {
        for (int i = 0; i < field.nx; i++) {
            int cell = firstCell + i / CELL;
            cells[cell] = Math.max(cells[cell], (long) field.codes[start + i] << 32 | start + i);
        }
    }
}
