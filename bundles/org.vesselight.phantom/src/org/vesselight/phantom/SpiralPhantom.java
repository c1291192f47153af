package org.vesselight.phantom;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.vesselight.phantom.internal.Ranges;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Mask;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/**
 * The imitation vessel of Lundström and others (2006), figure 4: a tube that spirals round a torus and follows no axis.
 * Its values are Gaussian, and hide in the tail of the background's gamma distribution. Voxels are 1 mm. Immutable.
 */
public final class SpiralPhantom {
    public static final double VESSEL_MEAN = 100;
    public static final double VESSEL_SD = 20;
    public static final double BACKGROUND_MEAN = 30;

    /** With that mean, the paper's spread of 10·√3 makes the background a sum of three exponentials. */
    private static final int BACKGROUND_SHAPE = 3;

    private static final int TURNS = 4;
    private static final int POINTS = 1200;

    private final Grid grid;
    private final BitSet vessel = new BitSet();

    private SpiralPhantom(Grid grid, double radiusMm, double heightMm) {
        this.grid = grid;
        double outerMm = grid.nx() * 0.4;
        for (int point = 0; point < POINTS; point++) {
            double angle = 2 * Math.PI * point / POINTS;
            double fromAxisMm = outerMm * (0.72 + 0.28 * Math.cos(TURNS * angle));
            addBall(
                    new Vec3(
                            fromAxisMm * Math.cos(angle),
                            fromAxisMm * Math.sin(angle),
                            heightMm / 2 * Math.sin(TURNS * angle)),
                    radiusMm);
        }
    }

    /** 192³ voxels, as in the paper, whose usual radius ρ is 6. The radius is from 1 to 16. */
    public static SpiralPhantom of(double radiusMm) {
        return new SpiralPhantom(
                Grid.axial(192, 192, 192, new Vec3(1, 1, 1)), Ranges.require("The radius", radiusMm, 1, 16), 43);
    }

    /** For figure 9: about as many voxels, with the spiral four times as long in z as in x and y. The radius is from 1 to 12. */
    public static SpiralPhantom stretched(double radiusMm) {
        return new SpiralPhantom(
                Grid.axial(128, 128, 440, new Vec3(1, 1, 1)), Ranges.require("The radius", radiusMm, 1, 12), 410);
    }

    private void addBall(Vec3 centre, double radiusMm) {
        Vec3 at = grid.toIndex(centre);
        for (int k = (int) Math.ceil(at.z() - radiusMm); k <= at.z() + radiusMm; k++) {
            for (int j = (int) Math.ceil(at.y() - radiusMm); j <= at.y() + radiusMm; j++) {
                double rest = radiusMm * radiusMm - Math.pow(j - at.y(), 2) - Math.pow(k - at.z(), 2);
                if (rest > 0) {
                    int first = (int) Math.ceil(at.x() - Math.sqrt(rest));
                    vessel.set(grid.index(first, j, k), grid.index((int) (at.x() + Math.sqrt(rest)) + 1, j, k));
                }
            }
        }
    }

    /** Draws the values afresh for each seed. Blocks. */
    public Phantom generate(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        char[] codes = new char[grid.voxelCount()];
        for (int index = 0; index < codes.length; index++) {
            double value = vessel.get(index) ? random.nextGaussian(VESSEL_MEAN, VESSEL_SD) : background(random);
            codes[index] = (char) Math.max(0, Math.round(value));
        }
        Volume volume = Volume.ofCodes(grid, codes, ValueScale.IDENTITY);
        Map<String, Mask> masks = Map.of(Truth.VESSELS, new Mask(grid, vessel));
        return new Phantom(
                volume, new Truth(VESSEL_MEAN, volume.codeCounts().percentile(50), List.of(), List.of(), masks));
    }

    private static double background(SplittableRandom random) {
        double sum = 0;
        for (int term = 0; term < BACKGROUND_SHAPE; term++) {
            sum += random.nextExponential();
        }
        return sum * BACKGROUND_MEAN / BACKGROUND_SHAPE;
    }
}
