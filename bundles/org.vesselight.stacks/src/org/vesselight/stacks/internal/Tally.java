package org.vesselight.stacks.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.vesselight.volume.Bins;
import org.vesselight.volume.CodeCounts;
import org.vesselight.volume.Progress;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Volume;

/** Each slice's histogram, and apart from it that of the slice's core and that of the scope's rim. */
public final class Tally {
    /** In squared shares of the ellipsoid that fits in the scope. An organ that was drawn round fills most of the core. */
    private static final double CORE = 0.7 * 0.7;

    private static final double RIM = 1;
    private static final int MOST_BINS = 256;
    private static final double TAIL_SHARE = 0.0005;
    private static final double BULK_TAIL_SHARE = 0.02;

    private final Bins bins;
    private final int[][] all;
    private final int[][] core;
    private final int[] rim;

    private Tally(Bins bins, int slices) {
        this.bins = bins;
        all = new int[slices][bins.count()];
        core = new int[slices][bins.count()];
        rim = new int[bins.count()];
    }

    /** Empty if the slices have no pixel in the volume. */
    public static Optional<Tally> of(Volume volume, Slicing slicing, boolean cropped, Progress progress) {
        int[] codeCounts = new int[ValueScale.CODES];
        Consumer<Slicing.PixelSink> pixels = slicing.pixels(volume, progress);
        pixels.accept((slice, code, squaredDistance) -> codeCounts[code]++);
        long total = Arrays.stream(codeCounts).asLongStream().sum();
        if (total == 0) {
            return Optional.empty();
        }
        CodeCounts whole = volume.codeCounts();
        int stride = whole.codeStride();
        int low = codeAtRank(codeCounts, (long) (total * TAIL_SHARE));
        int high = codeAtRank(codeCounts, total - 1 - (long) (total * TAIL_SHARE));
        int bulkLow = codeAtRank(codeCounts, (long) (total * BULK_TAIL_SHARE));
        int bulkHigh = codeAtRank(codeCounts, total - 1 - (long) (total * BULK_TAIL_SHARE));
        if (cropped && bulkHigh > bulkLow) {
            // A stone, a rib or some gas in the cylinder must not squeeze its organ's lobe into a few bins.
            low = Math.max(low, bulkLow - (bulkHigh - bulkLow) / 2);
            high = Math.min(high, bulkHigh + (bulkHigh - bulkLow) / 2);
        }
        // Interpolation gives codes between the stored ones, and bins must start on a stored one.
        low -= Math.floorMod(low - whole.percentileCode(0), stride);
        Tally tally = new Tally(Bins.between(whole, low, high, MOST_BINS), slicing.count());
        int[] binOfCode = new int[ValueScale.CODES];
        Arrays.setAll(binOfCode, code -> tally.bins.binOfCode(code + stride / 2));
        pixels.accept((slice, code, squaredDistance) -> tally.add(slice, binOfCode[code], squaredDistance));
        return Optional.of(tally);
    }

    private static int codeAtRank(int[] counts, long rank) {
        int code = 0;
        for (long seen = counts[0]; seen <= rank; seen += counts[code]) {
            code++;
        }
        return code;
    }

    private void add(int slice, int bin, double squaredDistance) {
        if (bin >= 0) {
            all[slice][bin]++;
            if (squaredDistance < CORE) {
                core[slice][bin]++;
            } else if (squaredDistance > RIM) {
                rim[bin]++;
            }
        }
    }

    public Bins bins() {
        return bins;
    }

    public int[][] all() {
        return all;
    }

    int[][] core() {
        return core;
    }

    int[] rim() {
        return rim;
    }
}
