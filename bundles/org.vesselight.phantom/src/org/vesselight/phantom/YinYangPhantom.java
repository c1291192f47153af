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
 * The two imitation organs of Lundström and others (2006), figure 5: the halves of a ball, parted by an S-shaped wall, on
 * a background of zero. Both have Gaussian values with one spread. It has 192³ voxels of 1 mm, and no vessels.
 */
public final class YinYangPhantom {
    public static final double FIRST_MEAN = 100;
    public static final double ORGAN_SD = 30;

    /** The names of the masks. */
    public static final String FIRST_ORGAN = "first-organ";

    public static final String SECOND_ORGAN = "second-organ";

    private static final int SIZE = 192;
    private static final double RADIUS_MM = 80;

    private YinYangPhantom() {}

    /**
     * Blocks.
     *
     * @param secondMean from 0 to 1000; the paper shows 150
     */
    public static Phantom generate(double secondMean, long seed) {
        Ranges.require("The second organ's mean", secondMean, 0, 1000);
        Grid grid = Grid.axial(SIZE, SIZE, SIZE, new Vec3(1, 1, 1));
        SplittableRandom random = new SplittableRandom(seed);
        char[] codes = new char[grid.voxelCount()];
        BitSet first = new BitSet();
        BitSet second = new BitSet();
        double middle = (SIZE - 1) / 2.0;
        for (int index = 0; index < codes.length; index++) {
            double x = index % SIZE - middle;
            double y = index / SIZE % SIZE - middle;
            double z = index / SIZE / SIZE - middle;
            if (x * x + y * y + z * z < RADIUS_MM * RADIUS_MM) {
                boolean inFirst = isFirst(x, y, Math.sqrt(RADIUS_MM * RADIUS_MM - z * z) / 2);
                (inFirst ? first : second).set(index);
                codes[index] = (char)
                        Math.max(0, Math.round(random.nextGaussian(inFirst ? FIRST_MEAN : secondMean, ORGAN_SD)));
            }
        }
        Map<String, Mask> masks = Map.of(
                FIRST_ORGAN,
                new Mask(grid, first),
                SECOND_ORGAN,
                new Mask(grid, second),
                Truth.VESSELS,
                new Mask(grid, new BitSet()));
        return new Phantom(
                Volume.ofCodes(grid, codes, ValueScale.IDENTITY),
                new Truth(Double.NaN, 0, List.of(), List.of(), masks));
    }

    /** Each slice of the ball is the familiar figure: two half discs that trade a lobe each. */
    private static boolean isFirst(double x, double y, double lobeRadius) {
        double fromLobe = Math.abs(y) - lobeRadius;
        return x * x + fromLobe * fromLobe < lobeRadius * lobeRadius ? y > 0 : x > 0;
    }
}
