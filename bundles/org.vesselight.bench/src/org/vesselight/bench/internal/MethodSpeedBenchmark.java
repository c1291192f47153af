package org.vesselight.bench.internal;

import java.util.List;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.phantom.RenalPhantom;
import org.vesselight.statistics.AlphaHistogram;
import org.vesselight.statistics.BlockShape;
import org.vesselight.statistics.GammaMixtures;
import org.vesselight.statistics.Peaks;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.volume.Bins;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/** The time that each method takes on the demo's 512 x 512 x 64 voxels, which are 32 MB. */
@Component(service = Benchmark.class)
public final class MethodSpeedBenchmark implements Benchmark {
    private static final int RUNS = 7;

    private final TransferMethods methods;

    @Activate
    public MethodSpeedBenchmark(@Reference TransferMethods methods) {
        this.methods = methods;
    }

    @Override
    public String name() {
        return "estimate";
    }

    @Override
    public void run(Bench bench) {
        Volume demo = RenalPhantom.standard().generate().volume();
        // A new volume over the same voxels has none of the results that are kept from the last run.
        Supplier<Volume> fresh = () -> demo.withGrid(demo.grid());
        bench.row("Work", "Warm ms", "Published ms");
        bench.row(
                "histogram and two-gamma fit",
                timeMs(() ->
                        GammaMixtures.of(fresh.get().codeCounts()).orElseThrow().pair(List.of(), Progress.NONE)),
                2000);
        for (int mostBins : new int[] {256, 4096}) {
            Bins bins = Bins.covering(demo.codeCounts(), mostBins);
            bench.row(
                    "alpha-histogram and peaks, " + bins.count() + " bins",
                    timeMs(() -> Peaks.of(AlphaHistogram.of(demo, bins, BlockShape.STANDARD, Progress.NONE)
                                    .at(10))
                            .strongest(4)),
                    2200);
        }
        for (TransferMethod method : methods.all()) {
            bench.row(
                    "method " + method.id() + ", with its verdict",
                    timeMs(() -> method.estimate(fresh.get(), Settings.DEFAULTS, Progress.NONE)));
        }
    }

    private static long timeMs(Runnable work) {
        Bench.warmUp(work);
        return Math.round(Bench.medianMs(0, RUNS, work));
    }
}
