package org.vesselight.transfer.internal.tubes;

import java.util.ArrayList;
import java.util.List;
import org.vesselight.volume.Vec3;

/** A traced tube, measured in the scan's own voxels. Levels are codes. */
final class Tube {
    /** One cut: the stretch of tube that it stands for, and the voxels inside and round it. */
    record Slab(double lengthMm, double radiusMm, double[] inside, double[] around) {
        double volumeMm3() {
            return Math.PI * radiusMm * radiusMm * lengthMm;
        }
    }

    final List<Slab> slabs = new ArrayList<>();
    final double lumen;
    final double surround;

    /** The spread of the voxels within a cut, which fading along the tube does not raise. */
    final double noise;

    Tube(List<Section> cuts, Field scan, Field smooth) {
        WeightedValues inside = new WeightedValues();
        WeightedValues around = new WeightedValues();
        WeightedValues steps = new WeightedValues();
        for (int at = 0; at < cuts.size(); at++) {
            Section cut = cuts.get(at);
            double lengthMm =
                    (cut.centre().distanceTo(cuts.get(Math.max(0, at - 1)).centre())
                                    + cut.centre()
                                            .distanceTo(cuts.get(Math.min(cuts.size() - 1, at + 1))
                                                    .centre()))
                            / 2;
            Slab slab = new Slab(lengthMm, cut.radiusMm(), read(scan, cut.inner()), read(scan, cut.outer(smooth)));
            slabs.add(slab);
            for (int ray = 0; ray < slab.inside().length; ray++) {
                inside.add(slab.inside()[ray], slab.volumeMm3());
                around.add(slab.around()[ray], slab.volumeMm3());
                steps.add(slab.around()[ray] - slab.around()[(ray + 2) % slab.around().length], 1);
            }
        }
        lumen = inside.median();
        surround = around.median();
        noise = steps.spread() / Math.sqrt(2);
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
