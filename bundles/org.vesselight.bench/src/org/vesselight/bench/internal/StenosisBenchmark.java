package org.vesselight.bench.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.phantom.TubePhantom;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.vessels.Stenosis;
import org.vesselight.vessels.StenosisSettings;
import org.vesselight.vessels.VesselAnalysis;
import org.vesselight.vessels.VesselSettings;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** The accuracy of diameters and stenoses on tube phantoms, with no setting but the defaults. */
@Component
public final class StenosisBenchmark implements Benchmark {
    private static final int FIRST_SEED = 5000;

    private final TransferMethods methods;
    private int seed;

    @Activate
    public StenosisBenchmark(@Reference TransferMethods methods) {
        this.methods = methods;
    }

    @Override
    public String name() {
        return "stenoses";
    }

    @Override
    public void run(Bench bench) {
        seed = FIRST_SEED;
        List<Vec3> spacings = List.of(new Vec3(0.8, 0.8, 0.8), new Vec3(0.8, 0.8, 2));
        bench.row("Slices mm", "Healthy tubes", "Diameters", "Mean error mm", "Worst error mm", "False stenoses");
        spacings.forEach(spacing -> healthy(bench, spacing));
        bench.row();
        bench.row("Slices mm", "Stenoses", "Tubes", "Found once", "Mean error, points", "Worst error, points");
        for (Vec3 spacing : spacings) {
            narrowed(bench, spacing, false);
            narrowed(bench, spacing, true);
        }
    }

    private void healthy(Bench bench, Vec3 spacing) {
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        int tubes = 0;
        int falseStenoses = 0;
        for (double diameterMm : new double[] {4, 5, 6, 8, 12, 16, 20}) {
            for (TubePhantom tube : List.of(TubePhantom.oblique(diameterMm), TubePhantom.curved(diameterMm))) {
                VesselAnalysis analysis = analyse(tube, spacing);
                analysis.vessels().stream()
                        .flatMap(vessel -> vessel.points().stream())
                        .flatMapToDouble(point -> DoubleStream.of(point.minDiameterMm(), point.meanDiameterMm()))
                        .forEach(mm -> errors.accept(Math.abs(mm - diameterMm)));
                falseStenoses += analysis.stenoses(StenosisSettings.DEFAULTS).size();
                tubes++;
            }
        }
        bench.row(spacing.z(), tubes, errors.getCount(), errors.getAverage(), errors.getMax(), falseStenoses);
    }

    private void narrowed(Bench bench, Vec3 spacing, boolean flattened) {
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        int tubes = 0;
        for (double diameterMm : new double[] {4, 6, 10, 20}) {
            for (double percent : new double[] {30, 50, 70}) {
                for (TubePhantom tube : List.of(TubePhantom.oblique(diameterMm), TubePhantom.curved(diameterMm))) {
                    List<Stenosis> found = analyse(
                                    flattened ? tube.withFlattenedStenosis(percent) : tube.withStenosis(percent),
                                    spacing)
                            .stenoses(StenosisSettings.DEFAULTS);
                    if (found.size() == 1) {
                        errors.accept(Math.abs(found.get(0).percent() - percent));
                    }
                    tubes++;
                }
            }
        }
        bench.row(
                spacing.z(),
                flattened ? "flattened" : "round",
                tubes,
                errors.getCount(),
                errors.getAverage(),
                errors.getMax());
    }

    private VesselAnalysis analyse(TubePhantom tube, Vec3 spacing) {
        Volume volume = tube.withSpacing(spacing).withSeed(seed++).generate().volume();
        return VesselAnalysis.of(
                volume,
                methods.defaultMethod().estimate(volume, Settings.DEFAULTS, Progress.NONE),
                VesselSettings.DEFAULTS,
                Progress.NONE);
    }
}
