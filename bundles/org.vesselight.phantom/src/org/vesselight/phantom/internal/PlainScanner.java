package org.vesselight.phantom.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.vesselight.phantom.Phantom;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;

/** Images a signal that is given for each point, with Rician noise. */
public final class PlainScanner {
    private PlainScanner() {}

    public static Phantom scan(Grid grid, ToDoubleFunction<Vec3> signal, double noiseSd, long seed) {
        Acquisition acquisition = new Acquisition(grid);
        acquisition.forEachSlice(Progress.NONE, k -> {
            Noise noise = new Noise(seed, k, noiseSd);
            for (int j = 0; j < grid.ny(); j++) {
                for (int i = 0; i < grid.nx(); i++) {
                    acquisition.codes()[grid.index(i, j, k)] =
                            noise.rician((float) signal.applyAsDouble(grid.toPatient(i, j, k)));
                }
            }
        });
        return new Phantom(acquisition.volume(), acquisition.truth(List.of(), List.of()));
    }
}
