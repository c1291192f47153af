package org.vesselight.transfer.internal.tubes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vesselight.volume.Vec3;

/** A traced tube, measured in the scan's own voxels. Levels are codes. */
final class Tube {
    /** One cut: the stretch of tube that it stands for, and the voxels inside and round it. */
    record Slab(Vec3 centre, double lengthMm, double radiusMm, List<Vec3> outer, double[] inside, double[] around) {
        double volumeMm3() {
            return Math.PI * radiusMm * radiusMm * lengthMm;
        }
    }

    /** Scanners interpolate, so the next voxel shares its noise. */
    private static final int NOISE_VOXELS = 3;

    final List<Slab> slabs = new ArrayList<>();
    final double lumen;
    final double surround;

    /** From the differences between voxels a little way apart along the tube, where the anatomy changes least. */
    final double noise;

    /** @param darkest what darker surroundings count as: in a CT, lung beside a vessel says nothing about its wall */
    Tube(List<Section> cuts, Field scan, Field smooth, double darkest) {
        WeightedValues inside = new WeightedValues();
        WeightedValues around = new WeightedValues();
        WeightedValues steps = new WeightedValues();
        for (int at = 0; at < cuts.size(); at++) {
            Section cut = narrowed(cuts.get(at), smooth);
            double lengthMm =
                    (cut.centre().distanceTo(cuts.get(Math.max(0, at - 1)).centre())
                                    + cut.centre()
                                            .distanceTo(cuts.get(Math.min(cuts.size() - 1, at + 1))
                                                    .centre()))
                            / 2;
            List<Vec3> outer = cut.outer(smooth);
            Vec3 along = cut.axis().times(NOISE_VOXELS * scan.voxelAlongMm(cut.axis()));
            double[] outside = Arrays.stream(read(scan, outer))
                    .map(code -> Math.max(darkest, code))
                    .toArray();
            Slab slab = new Slab(cut.centre(), lengthMm, cut.radiusMm(), outer, read(scan, cut.inner()), outside);
            slabs.add(slab);
            for (int ray = 0; ray < slab.inside().length; ray++) {
                inside.add(slab.inside()[ray], slab.volumeMm3());
                around.add(slab.around()[ray], slab.volumeMm3());
                steps.add(
                        scan.nearest(outer.get(ray))
                                - scan.nearest(outer.get(ray).plus(along)),
                        1);
            }
        }
        lumen = inside.median();
        surround = around.median();
        noise = steps.spread() / Math.sqrt(2);
    }

    /** Bright surroundings push the traced wall outwards; the true one is no lower than halfway up from them. */
    private static Section narrowed(Section cut, Field smooth) {
        WeightedValues around = new WeightedValues();
        cut.outer(smooth).forEach(point -> around.add(smooth.at(point), 1));
        double level = (around.median() + cut.core()) / 2;
        return Section.cut(smooth, cut.centre(), cut.axis(), level, 2.5 * cut.radiusMm())
                .filter(again -> again.radiusMm() < cut.radiusMm())
                .orElse(cut);
    }

    private static double[] read(Field scan, List<Vec3> points) {
        return points.stream().mapToDouble(scan::nearest).toArray();
    }

    double lengthMm() {
        return slabs.stream().mapToDouble(Slab::lengthMm).sum();
    }

    double volumeMm3() {
        return slabs.stream().mapToDouble(Slab::volumeMm3).sum();
    }

    double contrast() {
        return lumen - surround;
    }
}
