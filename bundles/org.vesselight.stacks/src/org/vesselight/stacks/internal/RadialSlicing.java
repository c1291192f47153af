package org.vesselight.stacks.internal;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.vesselight.render.SlicePlane;
import org.vesselight.stacks.Cylinder;
import org.vesselight.stacks.StackSlice;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** Slices of 2·radius by height, turned about the cylinder's axis (Selver, Özdemir and Selvi, figure 3). */
record RadialSlicing(Cylinder cylinder, boolean interpolated) implements Slicing {
    /** One every two degrees; half a turn covers the cylinder, since a slice reaches out on both sides. */
    private static final int COUNT = 90;
    /** More pixels would not change a histogram's shape. */
    private static final int MOST_PIXELS_ALONG_A_SIDE = 96;

    private static final int OUTSIDE = -1;

    @Override
    public int count() {
        return COUNT;
    }

    @Override
    public int sliceOf(double u, double v, double w) {
        return Math.floorMod(Math.round(Math.atan2(v, u) / Math.PI * COUNT), COUNT);
    }

    @Override
    public StackSlice slice(int index) {
        // Under the axis from front to back, the first slice is shown as the axial view shows it.
        Vec3 up = cylinder.plane() == SlicePlane.CORONAL ? cylinder.axis().times(-1) : cylinder.axis();
        return new StackSlice(
                180.0 * index / COUNT,
                cylinder.centre(),
                cylinder.spoke(Math.PI * index / COUNT),
                up,
                2 * cylinder.radiusMm(),
                cylinder.heightMm());
    }

    @Override
    public Consumer<PixelSink> pixels(Volume volume, Progress progress) {
        double[] across = pixelCentres(2 * cylinder.radiusMm(), volume.grid());
        double[] along = pixelCentres(cylinder.heightMm(), volume.grid());
        List<int[]> slices = IntStream.range(0, COUNT)
                .parallel()
                .mapToObj(slice -> rebuild(volume, slice, across, along))
                .toList();
        progress.checkCancelled();
        return sink -> {
            for (int slice = 0; slice < COUNT; slice++) {
                int[] codes = slices.get(slice);
                int at = 0;
                for (double w : along) {
                    for (double u : across) {
                        int code = codes[at++];
                        if (code != OUTSIDE) {
                            sink.accept(slice, code, u * u + w * w);
                        }
                    }
                }
            }
        };
    }

    /** From -1 to 1. */
    private static double[] pixelCentres(double lengthMm, Grid grid) {
        int count = (int) Math.min(MOST_PIXELS_ALONG_A_SIDE, Math.ceil(lengthMm / grid.smallestSpacingMm()));
        return IntStream.range(0, count)
                .mapToDouble(pixel -> (2 * pixel + 1.0) / count - 1)
                .toArray();
    }

    private int[] rebuild(Volume volume, int slice, double[] across, double[] along) {
        Grid grid = volume.grid();
        Vec3 centre = grid.toIndex(cylinder.centre());
        Vec3 up = grid.toIndexDirection(cylinder.axis().times(cylinder.heightMm() / 2));
        Vec3 right = grid.toIndexDirection(slice(slice).right().times(cylinder.radiusMm()));
        int[] codes = new int[across.length * along.length];
        int at = 0;
        for (double w : along) {
            Vec3 middle = centre.plus(up.times(w));
            for (double u : across) {
                codes[at++] = code(
                        grid,
                        volume.codes(),
                        middle.x() + u * right.x(),
                        middle.y() + u * right.y(),
                        middle.z() + u * right.z());
            }
        }
        return codes;
    }

    /** Works on the codes, which is several times faster than {@link Volume#interpolate}. */
    private int code(Grid grid, char[] codes, double i, double j, double k) {
        int nearI = (int) (i + 1.5) - 1;
        int nearJ = (int) (j + 1.5) - 1;
        int nearK = (int) (k + 1.5) - 1;
        if (!grid.contains(nearI, nearJ, nearK)) {
            return OUTSIDE;
        }
        int nearest = grid.index(nearI, nearJ, nearK);
        if (!interpolated) {
            return codes[nearest];
        }
        int stepI = towards(i, nearI, grid.nx());
        int stepJ = towards(j, nearJ, grid.ny()) * grid.nx();
        int stepK = towards(k, nearK, grid.nz()) * grid.nx() * grid.ny();
        double shareI = Math.abs(i - nearI);
        double shareJ = Math.abs(j - nearJ);
        double near = bilinear(codes, nearest, stepI, stepJ, shareI, shareJ);
        double far = bilinear(codes, nearest + stepK, stepI, stepJ, shareI, shareJ);
        return (int) (near + Math.abs(k - nearK) * (far - near) + 0.5);
    }

    /** The step from the nearest voxel to the next nearest; none past the edge. */
    private static int towards(double position, int nearest, int size) {
        return position < nearest ? (nearest > 0 ? -1 : 0) : (nearest < size - 1 ? 1 : 0);
    }

    private static double bilinear(char[] codes, int at, int stepI, int stepJ, double shareI, double shareJ) {
        double near = codes[at] + shareI * (codes[at + stepI] - codes[at]);
        double far = codes[at + stepJ] + shareI * (codes[at + stepJ + stepI] - codes[at + stepJ]);
        return near + shareJ * (far - near);
    }
}
