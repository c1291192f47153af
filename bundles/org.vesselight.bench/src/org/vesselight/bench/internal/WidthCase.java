package org.vesselight.bench.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.vesselight.bench.internal.RenderedWidth.Target;
import org.vesselight.phantom.Phantom;
import org.vesselight.phantom.RenalPhantom;
import org.vesselight.phantom.Truth;
import org.vesselight.phantom.TubePhantom;
import org.vesselight.phantom.Vessel;
import org.vesselight.render.Renderers;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** A volume with vessels of known width. */
record WidthCase(Volume volume, List<Target> targets) {
    /** Straight, oblique and curved tubes of 4 to 20 mm, in 0.8 mm voxels. */
    static List<WidthCase> tubes() {
        List<WidthCase> cases = new ArrayList<>();
        for (double diameterMm : new double[] {4, 6, 10, 15, 20}) {
            for (TubePhantom tube : List.of(
                    TubePhantom.straight(diameterMm),
                    TubePhantom.oblique(diameterMm),
                    TubePhantom.curved(diameterMm))) {
                Phantom phantom = tube.generate();
                cases.add(new WidthCase(
                        phantom.volume(), List.of(near(phantom.truth().vessels().get(0), Vec3.ZERO))));
            }
        }
        return cases;
    }

    /** The demo's aorta, right renal artery and an iliac artery, down to where the coil's signal has faded. */
    static WidthCase renal() {
        Phantom phantom = RenalPhantom.standard().generate();
        Truth truth = phantom.truth();
        return new WidthCase(
                phantom.volume(),
                List.of(
                        near(truth.vessel("aorta"), new Vec3(14, 12, 190)),
                        near(truth.vessel("aorta"), new Vec3(10, 5, 160)),
                        near(truth.vessel("right renal"), new Vec3(-24, -10, 66)),
                        near(truth.vessel("left iliac"), new Vec3(20, -10, -64)),
                        near(truth.vessel("left iliac"), new Vec3(63, -27, -168))));
    }

    /** Three levels of the public aorta that are free of branches, by voxel index, seen through the slab. */
    static WidthCase realAorta(Volume volume) {
        Grid grid = volume.grid();
        List<Target> targets = new ArrayList<>();
        for (Vec3 centre :
                List.of(grid.toPatient(74, 165, 15), grid.toPatient(73, 180, 14), grid.toPatient(72, 200, 16))) {
            Target rough = new Target(centre, grid.stepJ().unit(), grid.stepK().unit(), 16);
            targets.add(new Target(centre, rough.axis(), rough.view(), RenderedWidth.inSliceMm(volume, rough)));
        }
        return new WidthCase(volume, targets);
    }

    private static Target near(Vessel vessel, Vec3 lps) {
        Vessel.Point point = vessel.nearest(lps);
        return new Target(
                point.lps(), vessel.tangent(vessel.points().indexOf(point)), Vec3.POSTERIOR, 2 * point.radiusMm());
    }

    /** One for each target. */
    List<OptionalDouble> errorsMm(TransferMethod method, Renderers renderers) {
        Preset preset =
                method.estimate(volume, Settings.DEFAULTS, Progress.NONE).preset();
        return targets.stream()
                .map(target -> RenderedWidth.errorMm(renderers, volume, preset, target))
                .toList();
    }
}
