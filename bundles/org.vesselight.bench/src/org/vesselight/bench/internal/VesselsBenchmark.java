package org.vesselight.bench.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.phantom.RenalPhantom;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.RenderMode;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.vessels.DiameterColouring;
import org.vesselight.vessels.DistanceMetric;
import org.vesselight.vessels.NoiseFilter;
import org.vesselight.vessels.StenosisSettings;
import org.vesselight.vessels.VesselAnalysis;
import org.vesselight.vessels.VesselSettings;
import org.vesselight.volume.AtomicFiles;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Mask;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** The speed of the vessel analysis, and of its two heaviest steps beside SciPy's. */
@Component
public final class VesselsBenchmark implements Benchmark {
    /** Prints the milliseconds and the sum of the result, for the median and then for the distances of each mask. */
    private static final String SCIPY = """
            import sys, time, numpy
            from scipy import ndimage
            volume = numpy.fromfile(sys.argv[1], "<u2").reshape([int(n) for n in sys.argv[2].split(",")])
            spacing = [float(mm) for mm in sys.argv[3].split(",")]
            def timed(work):
                start = time.perf_counter()
                result = work()
                print(1000 * (time.perf_counter() - start), result.sum(dtype="f8"))
            timed(lambda: ndimage.median_filter(volume, 3, mode="nearest"))
            for level in sys.argv[4:]:
                mask = volume >= int(level)
                timed(lambda: ndimage.distance_transform_edt(mask, spacing))
            """;

    private final TransferMethods methods;

    @Activate
    public VesselsBenchmark(@Reference TransferMethods methods) {
        this.methods = methods;
    }

    @Override
    public String name() {
        return "vessels";
    }

    @Override
    public void run(Bench bench) {
        Volume volume = RenalPhantom.standard().generate().volume();
        Estimate estimate = methods.defaultMethod().estimate(volume, Settings.DEFAULTS, Progress.NONE);
        Runnable analysis = () -> {
            VesselAnalysis found = VesselAnalysis.of(volume, estimate, VesselSettings.DEFAULTS, Progress.NONE);
            found.stenoses(StenosisSettings.DEFAULTS);
            DiameterColouring.DEFAULTS.layer(found, RenderMode.COMPOSITE, Progress.NONE);
        };
        bench.row("Renal phantom, 512 x 512 x 64", "ms", "SciPy ms", "Times faster", "Sums differ by");
        bench.row("Whole analysis, first run", Bench.medianMs(0, 1, analysis));
        bench.row("Whole analysis, warm", Bench.medianMs(0, 3, analysis));

        int[] levels = {
            (int) volume.scale().toCode(VesselSettings.automaticThreshold(estimate)),
            volume.codeCounts().percentileCode(80)
        };
        List<String> peer = scipy(bench, volume, levels);
        char[] median = NoiseFilter.MEDIAN_3D.apply(volume, Progress.NONE).codes();
        compare(
                bench,
                "3D median",
                () -> NoiseFilter.MEDIAN_3D.apply(volume, Progress.NONE),
                IntStream.range(0, median.length)
                        .mapToDouble(voxel -> median[voxel])
                        .sum(),
                peer.stream().findFirst());
        for (int n = 0; n < levels.length; n++) {
            Mask mask = atLeast(volume, levels[n]);
            float[] distances = DistanceMetric.EUCLIDEAN.distancesMm(mask, Progress.NONE);
            compare(
                    bench,
                    "Euclidean distance, mask of " + Math.round(100.0 * mask.count() / distances.length) + " %",
                    () -> DistanceMetric.EUCLIDEAN.distancesMm(mask, Progress.NONE),
                    mask.indices().mapToDouble(voxel -> distances[voxel]).sum(),
                    peer.stream().skip(n + 1L).findFirst());
        }
    }

    private static Mask atLeast(Volume volume, int code) {
        BitSet bits = new BitSet();
        IntStream.range(0, volume.codes().length)
                .filter(voxel -> volume.codes()[voxel] >= code)
                .forEach(bits::set);
        return new Mask(volume.grid(), bits);
    }

    private static List<String> scipy(Bench bench, Volume volume, int[] levels) {
        Path raw = bench.scratch().resolve("codes.raw");
        ByteBuffer bytes =
                ByteBuffer.allocate(volume.codes().length * Character.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asCharBuffer().put(volume.codes());
        AtomicFiles.write(raw, out -> out.write(bytes.array()));
        Grid grid = volume.grid();
        Vec3 spacing = grid.spacingMm();
        return bench.peer(List.of(
                        "/usr/bin/python3",
                        "-c",
                        SCIPY,
                        raw.toString(),
                        grid.nz() + "," + grid.ny() + "," + grid.nx(),
                        spacing.z() + "," + spacing.y() + "," + spacing.x(),
                        String.valueOf(levels[0]),
                        String.valueOf(levels[1])))
                .map(output -> output.lines().toList())
                .orElse(List.of());
    }

    private static void compare(Bench bench, String what, Runnable work, double sum, Optional<String> peerLine) {
        double ms = Bench.medianMs(1, 5, work);
        peerLine.map(line -> Stream.of(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .ifPresentOrElse(
                        peer -> bench.row(
                                what,
                                ms,
                                peer[0],
                                peer[0] / ms,
                                String.format(Locale.ROOT, "%.0e", Math.abs(sum / peer[1] - 1))),
                        () -> bench.row(what, ms));
    }
}
