package org.vesselight.transfer.internal.methods;

import java.util.stream.IntStream;
import org.vesselight.statistics.Otsu;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** Otsu's threshold on the gradient magnitude of every voxel, and its maximum, in intensity per millimetre. */
record GradientSpread(double otsu, double max) {
    private static final int BINS = 8192;

    /** By central differences, with the edge voxels repeated. Blocks, and polls for cancellation. */
    static GradientSpread of(Volume volume, Progress progress) {
        Vec3 spacing = volume.grid().spacingMm();
        Vec3 perStep = new Vec3(0.5 / spacing.x(), 0.5 / spacing.y(), 0.5 / spacing.z());
        double codes =
                volume.codeCounts().percentileCode(100) - volume.codeCounts().percentileCode(0) + 1;
        double binWidth = codes * perStep.length() / BINS;
        double[] counts = new double[BINS];
        IntStream.range(0, volume.grid().nz()).parallel().forEach(k -> {
            progress.checkCancelled();
            int[] own = new int[BINS];
            for (int j = 0; j < volume.grid().ny(); j++) {
                countRow(volume, j, k, perStep.times(1 / binWidth), own);
            }
            synchronized (counts) {
                for (int bin = 0; bin < BINS; bin++) {
                    counts[bin] += own[bin];
                }
            }
        });
        int last = BINS - 1;
        while (counts[last] == 0) {
            last--;
        }
        double perBin = binWidth * volume.scale().slope();
        return new GradientSpread((Otsu.threshold(counts) + 0.5) * perBin, (last + 1) * perBin);
    }

    private static void countRow(Volume volume, int j, int k, Vec3 binsPerCode, int[] counts) {
        Grid grid = volume.grid();
        char[] codes = volume.codes();
        int row = grid.index(0, j, k);
        int above = grid.index(0, Math.max(0, j - 1), k);
        int below = grid.index(0, Math.min(grid.ny() - 1, j + 1), k);
        int front = grid.index(0, j, Math.max(0, k - 1));
        int back = grid.index(0, j, Math.min(grid.nz() - 1, k + 1));
        int last = grid.nx() - 1;
        for (int i = 0; i <= last; i++) {
            double x = (codes[row + Math.min(last, i + 1)] - codes[row + Math.max(0, i - 1)]) * binsPerCode.x();
            double y = (codes[below + i] - codes[above + i]) * binsPerCode.y();
            double z = (codes[back + i] - codes[front + i]) * binsPerCode.z();
            counts[(int) Math.sqrt(x * x + y * y + z * z)]++;
        }
    }
}
