package org.vesselight.vessels.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Volume;

/**
 * Median filters by sorting networks. Each wire of a network is a whole row of voxels, so that the compiler turns a
 * comparison into vector instructions.
 */
public final class Medians {
    private static final int[][] SORT_NINE = network(IntStream.range(0, 9).toArray());

    /** Once three sorted columns of nine are sorted across too, only these 13 wires can hold the median of all 27. */
    private static final int[] CANDIDATES = {5, 6, 7, 8, 11, 12, 13, 14, 15, 18, 19, 20, 21};

    private static final int[][] MEDIAN_OF_COLUMNS = Stream.concat(
                    IntStream.range(0, 9).mapToObj(rank -> network(new int[] {rank, rank + 9, rank + 18})),
                    Stream.<int[][]>of(network(CANDIDATES)))
            .flatMap(Arrays::stream)
            .toArray(int[][]::new);

    private Medians() {}

    /** The 3×3 median of one slice. */
    public static void inPlane(Volume volume, int k, char[] filtered) {
        Grid grid = volume.grid();
        int[][] rows = new int[3][grid.nx() + 2];
        int[][] wires = new int[9][grid.nx()];
        for (int j = 0; j < grid.ny(); j++) {
            for (int row = 0; row < 3; row++) {
                readPadded(volume, j + row - 1, k, rows[row]);
            }
            spread(rows, wires);
            run(SORT_NINE, wires);
            write(wires[4], filtered, grid.index(0, j, k));
        }
    }

    /** The 3×3×3 median of one slice. Each column of nine is sorted once and serves three voxels. */
    public static void inSpace(Volume volume, int k, char[] filtered) {
        Grid grid = volume.grid();
        int[][] rows = new int[9][grid.nx() + 2];
        int[][] columns = new int[9][grid.nx() + 2];
        int[][] wires = new int[27][grid.nx()];
        for (int j = -2; j < grid.ny(); j++) {
            for (int slice = 0; slice < 3; slice++) {
                readPadded(volume, j + 1, k + slice - 1, rows[(j + 2) % 3 * 3 + slice]);
            }
            if (j >= 0) {
                for (int row = 0; row < rows.length; row++) {
                    System.arraycopy(rows[row], 0, columns[row], 0, rows[row].length);
                }
                run(SORT_NINE, columns);
                spread(columns, wires);
                run(MEDIAN_OF_COLUMNS, wires);
                write(wires[CANDIDATES[CANDIDATES.length / 2]], filtered, grid.index(0, j, k));
            }
        }
    }

    /** A row with its end voxels repeated; beyond the grid, the nearest row. */
    static void readPadded(Volume volume, int j, int k, int[] row) {
        Grid grid = volume.grid();
        char[] codes = volume.codes();
        int start = grid.index(0, Math.max(0, Math.min(j, grid.ny() - 1)), Math.max(0, Math.min(k, grid.nz() - 1)));
        int width = grid.nx();
        for (int i = 0; i < width; i++) {
            row[i + 1] = codes[start + i];
        }
        row[0] = row[1];
        row[width + 1] = row[width];
    }

    private static void spread(int[][] padded, int[][] wires) {
        for (int wire = 0; wire < wires.length; wire++) {
            System.arraycopy(padded[wire % padded.length], wire / padded.length, wires[wire], 0, wires[wire].length);
        }
    }

    private static void write(int[] row, char[] filtered, int start) {
        for (int i = 0; i < row.length; i++) {
            filtered[start + i] = (char) row[i];
        }
    }

    private static void run(int[][] network, int[][] wires) {
        for (int[] pair : network) {
            order(wires[pair[0]], wires[pair[1]]);
        }
    }

    private static void order(int[] low, int[] high) {
        for (int i = 0; i < low.length; i++) {
            int a = low[i];
            int b = high[i];
            int excess = (b - a) & ((b - a) >> 31);
            low[i] = a + excess;
            high[i] = b - excess;
        }
    }

    /** Batcher's odd-even merge sort over these wires. */
    private static int[][] network(int[] wires) {
        List<int[]> pairs = new ArrayList<>();
        for (int run = 1; run < wires.length; run *= 2) {
            for (int gap = run; gap >= 1; gap /= 2) {
                for (int start = gap % run; start + gap < wires.length; start += 2 * gap) {
                    for (int at = start; at < start + gap && at + gap < wires.length; at++) {
                        if (at / (2 * run) == (at + gap) / (2 * run)) {
                            pairs.add(new int[] {wires[at], wires[at + gap]});
                        }
                    }
                }
            }
        }
        return pairs.stream().toArray(int[][]::new);
    }
}
