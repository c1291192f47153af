package org.vesselight.vessels.internal;

import java.util.Arrays;
import org.vesselight.volume.Volume;

/** The filters that rest on the mean and variance of 3×3 voxels in a slice. */
public final class LocalMeans {
    private final double[] means;
    private final double[] variances;

    private LocalMeans(Volume volume, int k) {
        int width = volume.grid().nx();
        means = new double[width * volume.grid().ny()];
        variances = new double[means.length];
        int[][] rows = new int[3][width + 2];
        double[] sums = new double[width + 2];
        double[] squares = new double[width + 2];
        for (int j = -2; j < volume.grid().ny(); j++) {
            Medians.readPadded(volume, j + 1, k, rows[(j + 2) % 3]);
            if (j < 0) {
                continue;
            }
            for (int i = 0; i < sums.length; i++) {
                double a = rows[0][i];
                double b = rows[1][i];
                double c = rows[2][i];
                sums[i] = a + b + c;
                squares[i] = a * a + b * b + c * c;
            }
            for (int i = 0; i < width; i++) {
                double mean = (sums[i] + sums[i + 1] + sums[i + 2]) / 9;
                means[j * width + i] = mean;
                variances[j * width + i] = (squares[i] + squares[i + 1] + squares[i + 2]) / 9 - mean * mean;
            }
        }
    }

    public static void mean(Volume volume, int k, char[] filtered) {
        double[] means = new LocalMeans(volume, k).means;
        for (int at = 0; at < means.length; at++) {
            filtered[k * means.length + at] = (char) (means[at] + 0.5);
        }
    }

    /** The thesis's section 3.3.3, with the noise taken as the slice's mean local variance. */
    public static void wiener(Volume volume, int k, char[] filtered) {
        LocalMeans local = new LocalMeans(volume, k);
        double noise = Math.max(0, Arrays.stream(local.variances).average().orElse(0));
        int start = k * local.means.length;
        for (int at = 0; at < local.means.length; at++) {
            double gain = local.variances[at] > noise ? 1 - noise / local.variances[at] : 0;
            filtered[start + at] =
                    (char) (local.means[at] + gain * (volume.codes()[start + at] - local.means[at]) + 0.5);
        }
    }
}
