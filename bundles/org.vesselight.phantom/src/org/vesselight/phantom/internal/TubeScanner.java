package org.vesselight.phantom.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.vesselight.phantom.Phantom;
import org.vesselight.phantom.Truth;
import org.vesselight.phantom.Vessel;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;

/** Images one tube in uniform tissue. */
public final class TubeScanner {
    private static final double STEP_MM = 0.5;
    private static final double MARGIN_MM = 14;
    private static final double SWAY_MM = 9;
    private static final double SWAY_PERIOD_MM = 120;

    private TubeScanner() {}

    public static Phantom scan(TubeSettings settings) {
        Vessel healthy = centreline(settings);
        Narrowing narrowing = new Narrowing(
                Vec3.ZERO, settings.stenosisPercent, Math.max(16, 2 * settings.diameterMm), settings.flattenedAlong);
        List<Vessel> vessels = List.of(narrowing.applyTo(healthy));
        Grid grid = gridRound(healthy, settings);
        Acquisition acquisition = new Acquisition(grid);
        LumenRaster raster = new LumenRaster(grid, vessels, LumenRaster.Profile.BOX);
        acquisition.forEachSlice(Progress.NONE, k -> {
            Noise noise = new Noise(settings.seed, k, settings.noise * settings.lumen);
            long[] lumen = raster.slice(k);
            BitSet inside = new BitSet();
            int start = grid.index(0, 0, k);
            for (int index = 0; index < lumen.length; index++) {
                float share = LumenRaster.share(lumen[index]);
                inside.set(index, share >= 0.5);
                acquisition.codes()[start + index] =
                        noise.rician((float) (settings.background + share * (settings.lumen - settings.background)));
            }
            acquisition.mark(Truth.VESSELS, k, inside);
        });
        return new Phantom(acquisition.volume(), acquisition.truth(vessels, narrowing.truthIn(healthy)));
    }

    /** It runs on past both ends of the volume, so that no rounded end is seen. */
    private static Vessel centreline(TubeSettings settings) {
        double radius = settings.diameterMm / 2;
        int steps = (int) ((settings.lengthMm / 2 + radius + 2 * settings.spacingMm.z()) / STEP_MM);
        List<Vessel.Point> points = new ArrayList<>();
        for (int step = -steps; step <= steps; step++) {
            double z = step * STEP_MM;
            double phase = 2 * Math.PI * z / SWAY_PERIOD_MM;
            Vec3 sway = new Vec3(Math.sin(phase), (Math.cos(phase) - 1) / 2, 0).times(settings.curved ? SWAY_MM : 0);
            points.add(new Vessel.Point(
                    settings.direction.times(z / settings.direction.z()).plus(sway), radius, radius));
        }
        return new Vessel("tube", points, Vec3.POSTERIOR);
    }

    private static Grid gridRound(Vessel vessel, TubeSettings settings) {
        int[] size = new int[2];
        for (int axis : new int[] {0, 1}) {
            double reachMm = vessel.points().stream()
                    .filter(point -> Math.abs(point.lps().z()) <= settings.lengthMm / 2)
                    .mapToDouble(point -> Math.abs(point.lps().get(axis)) + point.radiusMm() + MARGIN_MM)
                    .max()
                    .orElseThrow();
            size[axis] = (int) Math.ceil(2 * reachMm / settings.spacingMm.get(axis));
        }
        return Grid.axial(
                size[0], size[1], (int) Math.round(settings.lengthMm / settings.spacingMm.z()), settings.spacingMm);
    }
}
