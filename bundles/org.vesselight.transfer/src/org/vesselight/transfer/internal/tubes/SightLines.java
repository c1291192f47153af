package org.vesselight.transfer.internal.tubes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Vec3;

/** What stands between the vessels and a viewer: the brightest value on each of many lines from a wall out of the scan. */
public final class SightLines {
    private static final int LINES = 500;

    /** Ascending. */
    private final double[] brightest;

    /** Every stretch of vessel counts by its length, so the aorta does not speak for its branches. */
    SightLines(List<Tube> tubes, Field scan, ValueScale scale) {
        double gapMm = tubes.stream().mapToDouble(Tube::lengthMm).sum() / LINES;
        List<Double> found = new ArrayList<>();
        double walkedMm = 0;
        for (Tube tube : tubes) {
            for (Tube.Slab slab : tube.slabs) {
                walkedMm += slab.lengthMm();
                while (found.size() * gapMm < walkedMm) {
                    Vec3 start =
                            slab.outer().get(found.size() * 7 % slab.outer().size());
                    found.add(scale.toValue(brightestFrom(
                            scan, start, start.minus(slab.centre()).unit())));
                }
            }
        }
        brightest = found.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    }

    private static double brightestFrom(Field scan, Vec3 start, Vec3 direction) {
        Vec3 from = scan.toIndex(start);
        Vec3 step = scan.inVoxels(direction).unit();
        double brightest = 0;
        double code = 0;
        for (int steps = 0; !Double.isNaN(code); steps++) {
            brightest = Math.max(brightest, code);
            code = scan.atIndex(from.x() + steps * step.x(), from.y() + steps * step.y(), from.z() + steps * step.z());
        }
        return brightest;
    }

    /** The share of the lines that meet nothing brighter than a value. */
    public double shareClearAt(double value) {
        return (double) Arrays.stream(brightest).filter(each -> each <= value).count() / brightest.length;
    }
}
