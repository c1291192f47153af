package org.vesselight.stacks;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.vesselight.render.LabelLayer;
import org.vesselight.render.LabelStyle;
import org.vesselight.stacks.internal.Scope;
import org.vesselight.transfer.Rgb;
import org.vesselight.volume.Mask;

/**
 * How a region agrees with a reference, in voxels. The paper's six measures are percentages, and Dice runs from 0 to 1.
 * A measure with nothing to divide by is NaN.
 */
public record Agreement(long truePositives, long falsePositives, long falseNegatives, long trueNegatives) {
    /** The paper's figure 11 has false positives in yellow and false negatives in red. */
    public static final Rgb FALSE_POSITIVE = Rgb.of(0xffe033);

    public static final Rgb FALSE_NEGATIVE = Rgb.of(0xff3030);
    public static final Rgb TRUE_POSITIVE = Rgb.of(0x4da3ff);

    /** Over the whole volume. Both masks lie on one grid. */
    public static Agreement of(Mask region, Mask reference) {
        return of(region.bits(), reference.bits(), region.grid().voxelCount());
    }

    /** Over the cylinder alone, which compares with the paper's cropped images. Blocks briefly. */
    public static Agreement within(Cylinder cylinder, Mask region, Mask reference) {
        BitSet inside = new Scope(region.grid(), Optional.of(cylinder)).mask().bits();
        BitSet picked = region.bits();
        BitSet wanted = reference.bits();
        picked.and(inside);
        wanted.and(inside);
        return of(picked, wanted, inside.cardinality());
    }

    private static Agreement of(BitSet picked, BitSet wanted, long total) {
        long positives = picked.cardinality();
        picked.and(wanted);
        long both = picked.cardinality();
        long missed = wanted.cardinality() - both;
        return new Agreement(both, positives - both, missed, total - positives - missed);
    }

    /** True positives, false positives and false negatives, each in its colour. */
    public static LabelLayer overlay(Mask region, Mask reference) {
        byte[] labels = new byte[region.grid().voxelCount()];
        reference.indices().forEach(index -> labels[index] = 3);
        region.indices().forEach(index -> labels[index] = (byte) (reference.contains(index) ? 1 : 2));
        List<LabelStyle> styles = List.of(
                new LabelStyle(TRUE_POSITIVE, OptionalDouble.of(0.03)),
                new LabelStyle(FALSE_POSITIVE, OptionalDouble.of(0.4)),
                new LabelStyle(FALSE_NEGATIVE, OptionalDouble.of(0.4)));
        return new LabelLayer(labels, styles, false, Optional.empty());
    }

    public double dice() {
        return 2.0 * truePositives / (2 * truePositives + falsePositives + falseNegatives);
    }

    /** FPR, FNR, SE, SP, PPV and NPV, in that order and by those names. */
    public Map<String, Double> percentages() {
        Map<String, Double> measures = new LinkedHashMap<>();
        measures.put("FPR", percent(falsePositives, trueNegatives));
        measures.put("FNR", percent(falseNegatives, truePositives));
        measures.put("SE", percent(truePositives, falseNegatives));
        measures.put("SP", percent(trueNegatives, falsePositives));
        measures.put("PPV", percent(truePositives, falsePositives));
        measures.put("NPV", percent(trueNegatives, falseNegatives));
        return measures;
    }

    private static double percent(long part, long rest) {
        return 100.0 * part / (part + rest);
    }
}
