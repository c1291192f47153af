package org.vesselight.bench.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.phantom.Phantom;
import org.vesselight.phantom.RenalPhantom;
import org.vesselight.render.Renderers;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.transfer.Verdict;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/** The lumen and width error of every method, on phantoms and public scans. */
@Component(service = Benchmark.class)
public final class MethodAccuracyBenchmark implements Benchmark {
    /** The unit tests use other seeds. */
    private static final long FIRST_SEED = 7001;

    private static final int PHANTOMS = 100;
    private static final double TOLERANCE = 0.1;

    /** The median over a segmentation of the scan's aorta. */
    private static final double AORTA_LUMEN = 1851;

    private final TransferMethods methods;

    /** The same on every machine, unlike a graphics driver. */
    private final Renderers renderers = Renderers.cpuOnly();

    @Activate
    public MethodAccuracyBenchmark(@Reference TransferMethods methods) {
        this.methods = methods;
    }

    @Override
    public String name() {
        return "methods";
    }

    /** A lumen value against its truth. */
    private record Outcome(double error, Verdict verdict) {
        static Outcome of(TransferMethod method, Volume volume, double lumen) {
            Estimate estimate = method.estimate(volume, Settings.DEFAULTS, Progress.NONE);
            return new Outcome(estimate.vessel().mean() / lumen - 1, estimate.verdict());
        }
    }

    private record Column(String title, Function<TransferMethod, Object> cell) {}

    @Override
    public void run(Bench bench) {
        List<Column> columns = new ArrayList<>(List.of(new Column("Method", TransferMethod::id)));
        columns.addAll(phantomColumns());
        Optional<Volume> aorta = bench.data("angio/vmtk_aorta_mra/aorta.mha").map(VolumeFiles::read);
        aorta.ifPresent(volume -> columns.add(lumenColumn("Aorta lumen", volume, AORTA_LUMEN)));
        maskedColumn(bench, "Rabbit lumen", "angio/vmr0066_rabbit_aorta_mra/", "image.mha", "mask.mha")
                .ifPresent(columns::add);
        columns.add(widthColumn("Tubes width mm", WidthCase.tubes()));
        columns.add(widthColumn("Renal width mm", List.of(WidthCase.renal())));
        aorta.ifPresent(volume -> columns.add(widthColumn("Aorta width mm", List.of(WidthCase.realAorta(volume)))));
        bench.row(columns.stream().map(Column::title).toArray());
        for (TransferMethod method : methods.all()) {
            bench.row(
                    columns.stream().map(column -> column.cell().apply(method)).toArray());
        }
    }

    private List<Column> phantomColumns() {
        Map<TransferMethod, List<Outcome>> outcomes = new HashMap<>();
        for (long seed = FIRST_SEED; seed < FIRST_SEED + PHANTOMS; seed++) {
            Phantom phantom = RenalPhantom.varied(seed).withSize(256, 256, 64).generate();
            for (TransferMethod method : methods.all()) {
                outcomes.computeIfAbsent(method, key -> new ArrayList<>())
                        .add(Outcome.of(
                                method, phantom.volume(), phantom.truth().lumenValue()));
            }
        }
        Function<TransferMethod, Stream<Outcome>> of = method -> outcomes.getOrDefault(method, List.of()).stream();
        Function<TransferMethod, double[]> percents = method -> of.apply(method)
                .mapToDouble(each -> 100 * Math.abs(each.error()))
                .sorted()
                .toArray();
        return List.of(
                new Column(
                        "Within 10 %",
                        method -> of.apply(method)
                                .filter(each -> Math.abs(each.error()) <= TOLERANCE)
                                .count()),
                new Column("Median %", method -> Math.round(10 * percents.apply(method)[PHANTOMS / 2]) / 10.0),
                new Column("Worst %", method -> Math.round(10 * percents.apply(method)[PHANTOMS - 1]) / 10.0),
                new Column(
                        "Good",
                        method -> of.apply(method)
                                .filter(each -> each.verdict() == Verdict.GOOD)
                                .count()),
                new Column(
                        "Good but off",
                        method -> of.apply(method)
                                .filter(each -> each.verdict() == Verdict.GOOD && Math.abs(each.error()) > TOLERANCE)
                                .count()));
    }

    private static Optional<Column> maskedColumn(Bench bench, String title, String folder, String image, String mask) {
        return bench.data(folder).map(path -> {
            Volume volume = VolumeFiles.read(path.resolve(image));
            Volume labels = VolumeFiles.read(path.resolve(mask));
            double[] inside = IntStream.range(0, labels.grid().voxelCount())
                    .filter(index -> labels.value(index) > 0)
                    .mapToDouble(volume::value)
                    .sorted()
                    .toArray();
            return lumenColumn(title, volume, inside[inside.length / 2]);
        });
    }

    private static Column lumenColumn(String title, Volume volume, double lumen) {
        return new Column(title, method -> {
            Outcome outcome = Outcome.of(method, volume, lumen);
            return String.format(
                    Locale.ROOT,
                    "%+.0f %% %s",
                    100 * outcome.error(),
                    outcome.verdict().id());
        });
    }

    /** The worst error, and how many vessels could not be seen. */
    private Column widthColumn(String title, List<WidthCase> cases) {
        return new Column(title, method -> {
            List<OptionalDouble> errors = cases.stream()
                    .flatMap(each -> each.errorsMm(method, renderers).stream())
                    .toList();
            long hidden = errors.stream().filter(OptionalDouble::isEmpty).count();
            return errors.stream()
                    .flatMapToDouble(OptionalDouble::stream)
                    .boxed()
                    .max(Comparator.comparingDouble(Math::abs))
                    .map(worst ->
                            String.format(Locale.ROOT, "%+.2f", worst) + (hidden > 0 ? ", " + hidden + " hidden" : ""))
                    .orElse("hidden");
        });
    }
}
