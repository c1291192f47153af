package org.vesselight.statistics;

import java.util.Arrays;
import java.util.List;
import org.vesselight.statistics.internal.BlockHistograms;
import org.vesselight.volume.Bins;
import org.vesselight.volume.Histogram;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/**
 * The α-histogram of Lundström, Ynnerman, Ljung, Persson and Knutsson (2006), which raises the values that lie close
 * together in space. It keeps how many blocks hold each count of each bin, so the voxels are read once and any α then
 * takes about a millisecond. Immutable, and holds no volume.
 */
public final class AlphaHistogram {
    private final Bins bins;

    /** By bin and then by count: the number of blocks. */
    private final int[][] blocksWithCount;

    private AlphaHistogram(Bins bins, int[][] blocksWithCount) {
        this.bins = bins;
        this.blocksWithCount = blocksWithCount;
    }

    /** Reads every voxel; those outside the bins are left out. Blocks, and polls for cancellation. */
    public static AlphaHistogram of(Volume volume, Bins bins, BlockShape block, Progress progress) {
        List<Tally> parts = new BlockHistograms(volume, bins, block).visit(() -> new Tally(bins.count()), progress);
        Tally sum = parts.get(0);
        parts.subList(1, parts.size()).forEach(sum::add);
        return new AlphaHistogram(bins, sum.rows);
    }

    /**
     * Equations 2 and 3: the α-norm of each bin's local counts, scaled to the area of the ordinary histogram.
     *
     * @param alpha from 1, which gives the ordinary histogram, to infinity, which takes the largest local count
     */
    public Histogram at(double alpha) {
        if (!(alpha >= 1)) {
            throw new IllegalArgumentException("alpha must be 1 or more, not " + alpha);
        }
        double[] heights = new double[bins.count()];
        double voxels = 0;
        double area = 0;
        for (int bin = 0; bin < heights.length; bin++) {
            heights[bin] = norm(blocksWithCount[bin], alpha);
            voxels += voxelCount(blocksWithCount[bin]);
            area += heights[bin];
        }
        double scale = area > 0 ? voxels / area : 0;
        return new Histogram(
                bins, Arrays.stream(heights).map(height -> height * scale).toArray());
    }

    private static double voxelCount(int[] blocks) {
        double sum = 0;
        for (int count = 1; count < blocks.length; count++) {
            sum += (double) count * blocks[count];
        }
        return sum;
    }

    private static double norm(int[] blocks, double alpha) {
        if (alpha == 1) {
            return voxelCount(blocks);
        }
        int largest = blocks.length - 1;
        while (largest > 0 && blocks[largest] == 0) {
            largest--;
        }
        if (largest == 0 || Double.isInfinite(alpha)) {
            return largest;
        }
        // Relative to the largest count, no power can overflow.
        double sum = 0;
        for (int count = 1; count <= largest; count++) {
            if (blocks[count] > 0) {
                sum += blocks[count] * Math.pow((double) count / largest, alpha);
            }
        }
        return largest * Math.pow(sum, 1 / alpha);
    }

    private static final class Tally implements BlockHistograms.Visitor {
        private final int[][] rows;

        Tally(int binCount) {
            rows = new int[binCount][8];
        }

        @Override
        public void block(int[] occupiedBins, int[] counts, int occupied) {
            for (int at = 0; at < occupied; at++) {
                reaching(occupiedBins[at], counts[at])[counts[at]]++;
            }
        }

        void add(Tally other) {
            for (int bin = 0; bin < rows.length; bin++) {
                int[] theirs = other.rows[bin];
                int[] mine = reaching(bin, theirs.length - 1);
                for (int count = 0; count < theirs.length; count++) {
                    mine[count] += theirs[count];
                }
            }
        }

        private int[] reaching(int bin, int count) {
            if (count >= rows[bin].length) {
                rows[bin] = Arrays.copyOf(rows[bin], 2 * Integer.highestOneBit(count));
            }
            return rows[bin];
        }
    }
}
