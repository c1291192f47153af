package org.vesselight.phantom.internal;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.vesselight.phantom.Phantom;
import org.vesselight.phantom.Truth;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;

/** Images the renal phantom's anatomy with a scanner's faults. */
public final class RenalScanner {
    private static final double LUMEN_AT_UNIT_GAIN = 400;
    private static final double COIL_HALF_LENGTH_MM = 225;
    private static final double HOT_FACTOR = 2.5;
    private static final double MEDULLA_DARKENING = 0.2;
    /** Distortion correction leaves empty margins that widen to this share of a row; they average a third of it. */
    private static final double WIDEST_MARGIN = 0.09;

    private final RenalSettings settings;
    private final Grid grid;
    private final Arteries arteries;
    private final Torso torso;
    private final LumenRaster raster;
    private final Acquisition acquisition;

    public RenalScanner(RenalSettings settings) {
        this.settings = settings;
        Framing framing = settings.vesselShare.isPresent()
                ? Framing.forShare(settings.vesselShare.getAsDouble())
                : Framing.FULL_FIELD;
        grid = framing.grid(settings.columns, settings.rows, settings.slices);
        acquisition = new Acquisition(grid);
        arteries = new Arteries(framing.calibre(), settings.stenosisPercent);
        torso = new Torso(settings.bodySize, settings.subtracted);
        raster = new LumenRaster(grid, arteries.vessels(), LumenRaster.Profile.TRIANGLE);
    }

    public Phantom scan(Progress progress) {
        acquisition.forEachSlice(progress, this::scanSlice);
        Truth truth = acquisition.truth(arteries.vessels(), arteries.stenoses());
        addHotVoxels(truth);
        return new Phantom(acquisition.volume(), truth);
    }

    private void scanSlice(int k) {
        Plane plane = new Plane(grid, k);
        long[] lumen = raster.slice(k);
        torso.paint(plane);
        acquisition.mark(Truth.LEFT_KIDNEY, k, paintKidney(plane, Kidney.LEFT, lumen));
        acquisition.mark(Truth.RIGHT_KIDNEY, k, paintKidney(plane, Kidney.RIGHT, lumen));
        double peak = LUMEN_AT_UNIT_GAIN * settings.gain;
        Noise noise = new Noise(settings.seed, k, settings.noise * peak);
        BitSet inLumen = new BitSet();
        char[] codes = acquisition.codes();
        int start = grid.index(0, 0, k);
        for (int row = 0; row < grid.ny(); row++) {
            float sensitivity = (float) (peak * (1 - Math.pow(Math.abs(plane.z(row)) / COIL_HALF_LENGTH_MM, 3) / 3));
            int end = (row + 1) * grid.nx() - margin(row);
            for (int index = row * grid.nx() + margin(row); index < end; index++) {
                if (lumen[index] != 0) {
                    float share = LumenRaster.share(lumen[index]);
                    plane.blend(index, 1, share);
                    inLumen.set(index, share >= 0.5);
                }
                float signal = plane.signal()[index] * sensitivity;
                codes[start + index] = settings.subtracted ? noise.subtracted(signal) : noise.rician(signal);
            }
        }
        acquisition.mark(Truth.VESSELS, k, inLumen);
    }

    /** The empty columns at each end of a row. */
    private int margin(int row) {
        double height = 2 * (row + 0.5) / grid.ny() - 1;
        return (int) Math.round(WIDEST_MARGIN * height * height * grid.nx() / 2);
    }

    private BitSet paintKidney(Plane plane, Kidney kidney, long[] lumen) {
        BitSet inside = new BitSet();
        if (Math.abs(plane.y() - kidney.centre().y()) > Kidney.REACH_MM.y()) {
            return inside;
        }
        Vec3 low = kidney.centre().minus(Kidney.REACH_MM);
        Vec3 high = kidney.centre().plus(Kidney.REACH_MM);
        for (int row = plane.rowFrom(high.z()); row < plane.rowFrom(low.z()); row++) {
            int end = Math.min(plane.columnFrom(high.x()), grid.nx() - margin(row));
            for (int column = Math.max(plane.columnFrom(low.x()), margin(row)); column < end; column++) {
                Vec3 local = kidney.toLocal(plane.x(column), plane.y(), plane.z(row));
                float share = plane.cover(kidney.distanceMm(local));
                if (share > 0) {
                    int index = row * grid.nx() + column;
                    plane.blend(
                            index,
                            (float) (settings.kidneyBrightness * (1 - MEDULLA_DARKENING * kidney.medulla(local))),
                            share);
                    inside.set(index, share >= 0.5 && LumenRaster.share(lumen[index]) < 0.5);
                }
            }
        }
        return inside;
    }

    private void addHotVoxels(Truth truth) {
        SplittableRandom random = new SplittableRandom(settings.seed);
        for (int count = 0; count < settings.hotVoxels; count++) {
            // The middle half of the columns is inside the body.
            int index = grid.index(
                    grid.nx() / 4 + random.nextInt(grid.nx() / 2),
                    random.nextInt(grid.ny()),
                    random.nextInt(grid.nz()));
            acquisition.codes()[index] = (char) Math.round(HOT_FACTOR * truth.lumenValue());
        }
    }
}
