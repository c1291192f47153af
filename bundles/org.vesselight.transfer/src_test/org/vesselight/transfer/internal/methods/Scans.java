package org.vesselight.transfer.internal.methods;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.testing.TestData;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** Volumes for the methods' tests. */
final class Scans {
    static final String AORTA = "angio/vmtk_aorta_mra/aorta.mha";
    static final String RABBIT = "angio/vmr0066_rabbit_aorta_mra/image.mha";

    private Scans() {}

    static Volume real(String path) {
        return VolumeFiles.read(TestData.require(path));
    }

    static Volume of(Grid grid, IntToDoubleFunction value) {
        float[] values = new float[grid.voxelCount()];
        for (int index = 0; index < values.length; index++) {
            values[index] = (float) value.applyAsDouble(index);
        }
        return Volume.ofValues(grid, values);
    }

    static Volume of(int nx, int ny, int nz, IntToDoubleFunction value) {
        return of(Grid.axial(nx, ny, nz, new Vec3(1, 1, 1)), value);
    }

    static Volume mapped(Volume volume, DoubleUnaryOperator map) {
        return of(volume.grid(), index -> map.applyAsDouble(volume.value(index)));
    }

    /** A gamma variate with a whole shape. */
    static double gamma(Random random, int shape, double scale) {
        return Math.round(scale
                * DoubleStream.generate(random::nextExponential).limit(shape).sum());
    }

    static Estimate estimate(TransferMethod method, Volume volume) {
        return method.estimate(volume, Settings.DEFAULTS, Progress.NONE);
    }

    static boolean says(Estimate estimate, String words) {
        return estimate.reasons().stream().anyMatch(reason -> reason.contains(words));
    }
}
