package org.vesselight.statistics.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.vesselight.statistics.BlockShape;
import org.vesselight.volume.Bins;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Volume;

/** The local histograms of a volume cut into blocks (Lundström and others 2006, equation 1). */
public final class BlockHistograms {
    /** Receives the occupied bins of one block after another. */
    public interface Visitor {
        /** The first {@code occupied} entries of both arrays are valid, in no order, and only during the call. */
        void block(int[] bins, int[] counts, int occupied);
    }

    private static final int VOXELS_PER_THREAD = 1 << 19;

    private final Grid grid;
    private final char[] codes;
    private final BlockShape block;
    private final int binCount;

    /** Codes outside the bins go to one more bin, which keeps a branch out of the inner loop. */
    private final char[] binOfCode = new char[ValueScale.CODES];

    public BlockHistograms(Volume volume, Bins bins, BlockShape block) {
        this.grid = volume.grid();
        this.codes = volume.codes();
        this.block = block;
        this.binCount = bins.count();
        for (int code = 0; code < binOfCode.length; code++) {
            int bin = bins.binOfCode(code);
            binOfCode[code] = (char) (bin < 0 ? binCount : bin);
        }
    }

    /** Shares the blocks among threads, each with its own visitor. The visitors come back in the blocks' order. */
    public <V extends Visitor> List<V> visit(Supplier<V> visitors, Progress progress) {
        int rowsPerLayer = (grid.ny() + block.ny() - 1) / block.ny();
        long rows = (long) rowsPerLayer * ((grid.nz() + block.nz() - 1) / block.nz());
        int parts = Math.max(1, Math.min(Runtime.getRuntime().availableProcessors(), codes.length / VOXELS_PER_THREAD));
        List<V> result = new ArrayList<>();
        for (int part = 0; part < parts; part++) {
            result.add(visitors.get());
        }
        IntStream.range(0, parts).parallel().forEach(part -> {
            Counter counter = new Counter(result.get(part));
            for (int row = (int) (rows * part / parts); row < rows * (part + 1) / parts; row++) {
                progress.checkCancelled();
                for (int i = 0; i < grid.nx(); i += block.nx()) {
                    counter.count(i, row % rowsPerLayer * block.ny(), row / rowsPerLayer * block.nz());
                }
            }
        });
        return result;
    }

    private final class Counter {
        private final Visitor visitor;
        private final int[] local = new int[binCount + 1];
        private final int[] bins = new int[binCount + 2];
        private final int[] counts = new int[binCount + 2];

        Counter(Visitor visitor) {
            this.visitor = visitor;
        }

        void count(int i, int j, int k) {
            int width = Math.min(block.nx(), grid.nx() - i);
            int endJ = Math.min(j + block.ny(), grid.ny());
            int endK = Math.min(k + block.nz(), grid.nz());
            // A count that starts above zero is never listed as occupied.
            local[binCount] = 1;
            int occupied = 0;
            for (int z = k; z < endK; z++) {
                for (int y = j; y < endJ; y++) {
                    occupied = countRun(grid.index(i, y, z), width, occupied);
                }
            }
            for (int at = 0; at < occupied; at++) {
                counts[at] = local[bins[at]];
                local[bins[at]] = 0;
            }
            visitor.block(bins, counts, occupied);
        }

        private int countRun(int start, int width, int occupiedBefore) {
            int occupied = occupiedBefore;
            for (int at = start; at < start + width; at++) {
                int bin = binOfCode[codes[at]];
                bins[occupied] = bin;
                occupied += (local[bin]++ - 1) >>> 31;
            }
            return occupied;
        }
    }
}
