package org.vesselight.vessels;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.internal.methods.AutoMethod;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** Scans of shapes that the phantoms do not offer, with partial volume and Rician noise. */
final class Shapes {
    static final Vec3 FINE = new Vec3(0.8, 0.8, 0.8);
    static final Vec3 COARSE = new Vec3(0.8, 0.8, 2);

    private record Shape(ToDoubleFunction<Vec3> outsideMm, double signal) {}

    private final List<Shape> shapes = new ArrayList<>();

    /** A straight tube with rounded ends, whose diameter is given by the distance from its start. */
    Shapes tube(Vec3 from, Vec3 to, DoubleUnaryOperator diameterMm, double signal) {
        Vec3 axis = to.minus(from).unit();
        double length = from.distanceTo(to);
        shapes.add(new Shape(
                lps -> {
                    double along = Math.max(0, Math.min(length, lps.minus(from).dot(axis)));
                    return lps.distanceTo(from.plus(axis.times(along))) - diameterMm.applyAsDouble(along) / 2;
                },
                signal));
        return this;
    }

    Shapes tube(Vec3 from, Vec3 to, DoubleUnaryOperator diameterMm) {
        return tube(from, to, diameterMm, 1000);
    }

    Shapes ball(Vec3 centre, double radiusMm, double signal) {
        shapes.add(new Shape(lps -> lps.distanceTo(centre) - radiusMm, signal));
        return this;
    }

    /** A diameter with a smooth narrowing of some length. */
    static DoubleUnaryOperator narrowed(double diameterMm, double percent, double atMm, double lengthMm) {
        return along -> Math.abs(along - atMm) >= lengthMm / 2
                ? diameterMm
                : diameterMm * (1 - percent / 100 * Math.pow(Math.cos(Math.PI * (along - atMm) / lengthMm), 2));
    }

    Volume scan(Vec3 sizeMm, Vec3 spacing) {
        return scan(Grid.axial(
                (int) (sizeMm.x() / spacing.x()),
                (int) (sizeMm.y() / spacing.y()),
                (int) (sizeMm.z() / spacing.z()),
                spacing));
    }

    Volume scan(Grid grid) {
        Random random = new Random(7);
        float[] values = new float[grid.voxelCount()];
        for (int k = 0; k < grid.nz(); k++) {
            for (int j = 0; j < grid.ny(); j++) {
                for (int i = 0; i < grid.nx(); i++) {
                    values[grid.index(i, j, k)] = Math.round(
                            Math.hypot(voxel(grid, i, j, k) + 35 * random.nextGaussian(), 35 * random.nextGaussian()));
                }
            }
        }
        return Volume.ofValues(grid, values);
    }

    private double voxel(Grid grid, int i, int j, int k) {
        Vec3 centre = grid.toPatient(i, j, k);
        boolean nearWall = false;
        for (Shape shape : shapes) {
            nearWall |= Math.abs(shape.outsideMm.applyAsDouble(centre)) < 1.6;
        }
        if (!nearWall) {
            return signal(centre);
        }
        double sum = 0;
        for (int n = 0; n < 54; n++) {
            int row = n / 3 % 3;
            int layer = n / 9;
            sum += signal(grid.toPatient(i + (n % 3 - 1) / 3.0, j + (row - 1) / 3.0, k + (layer - 2.5) / 6));
        }
        return sum / 54;
    }

    private double signal(Vec3 lps) {
        double signal = 120;
        for (Shape shape : shapes) {
            signal = shape.outsideMm.applyAsDouble(lps) < 0 ? Math.max(signal, shape.signal) : signal;
        }
        return signal;
    }

    static Estimate estimate(Volume volume) {
        return new AutoMethod().estimate(volume, Settings.DEFAULTS, Progress.NONE);
    }

    static VesselAnalysis analyse(Volume volume) {
        return analyse(volume, VesselSettings.DEFAULTS);
    }

    static VesselAnalysis analyse(Volume volume, VesselSettings settings) {
        return VesselAnalysis.of(volume, estimate(volume), settings, Progress.NONE);
    }

    static boolean inMask(VesselAnalysis analysis, Vec3 lps) {
        return analysis.mask().toVolume().valueAt(lps) > 0.5;
    }

    static Vec3 at(double x, double y, double z) {
        return new Vec3(x, y, z);
    }
}
