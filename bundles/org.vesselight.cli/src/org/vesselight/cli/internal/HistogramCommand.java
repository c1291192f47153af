package org.vesselight.cli.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.cli.Command;
import org.vesselight.cli.Terminal;
import org.vesselight.cli.TextTable;
import org.vesselight.cli.UsageException;
import org.vesselight.cli.VolumeOptions;
import org.vesselight.statistics.AlphaHistogram;
import org.vesselight.statistics.BlockShape;
import org.vesselight.statistics.Peak;
import org.vesselight.statistics.Peaks;
import org.vesselight.text.Json;
import org.vesselight.transfer.Parameter;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Bins;
import org.vesselight.volume.CodeCounts;
import org.vesselight.volume.Histogram;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeLibrary;
import picocli.CommandLine;

@Component(service = Command.class, property = Command.NAME + "histogram")
@CommandLine.Command(
        name = "histogram",
        description = "Count every voxel by value, plainly or as an alpha-histogram, and find the peaks.")
public final class HistogramCommand implements Command {
    private static final int MOST_BINS = 4096;
    private static final int CHART_ROWS = 32;
    private static final int CHART_WIDTH = 50;
    private static final Parameter.Numeric ALPHA =
            new Parameter.Numeric("--alpha", "", "", 1, 1, Double.POSITIVE_INFINITY, 1);

    @CommandLine.Mixin
    private VolumeOptions source = new VolumeOptions();

    @CommandLine.Option(
            names = "--alpha",
            paramLabel = "A|inf",
            description = "Above 1, raises values that lie close together in space (default: 1, the plain histogram).")
    private String alphaText = "1";

    @CommandLine.Option(
            names = "--block",
            paramLabel = "N|X,Y,Z",
            description = "The neighbourhood for --alpha, in voxels (default: 8).")
    private String blockText = "8";

    @CommandLine.Option(
            names = "--peaks",
            paramLabel = "N",
            description = "Keep at most this many peaks, 1 to 20 (default: 4).")
    private int peakCount = 4;

    private final VolumeLibrary library;

    @Activate
    public HistogramCommand(@Reference VolumeLibrary library) {
        this.library = library;
    }

    @Override
    public void run(Terminal terminal) {
        double alpha = alpha();
        BlockShape block = block();
        if (peakCount < 1 || peakCount > 20) {
            throw new UsageException("--peaks must be from 1 to 20, not " + peakCount);
        }
        Volume volume = source.load(library, terminal).volume();
        Bins bins = bins(volume);
        Histogram histogram = alpha == 1
                ? Histogram.of(volume.codeCounts(), bins)
                : AlphaHistogram.of(volume, bins, block, terminal.progress()).at(alpha);
        List<Peak> peaks = Peaks.of(histogram).strongest(peakCount);

        JsonObject json = new JsonObject();
        json.add(
                "values",
                Json.numbers(IntStream.range(0, bins.count())
                        .mapToDouble(bins::centre)
                        .toArray()));
        json.add("counts", Json.numbers(histogram.counts()));
        json.add("peaks", Json.array(peaks, HistogramCommand::toJson));
        json.add("binWidth", Json.number(bins.width()));
        terminal.result(json, chart(histogram) + "\n" + table(peaks));
    }

    /** One bin for each integer where they fit, also those that no voxel has. */
    private static Bins bins(Volume volume) {
        CodeCounts counts = volume.codeCounts();
        int first = counts.percentileCode(0);
        int codes = counts.percentileCode(100) - first + 1;
        return codes <= MOST_BINS ? new Bins(first, 1, 1, codes, volume.scale()) : Bins.covering(counts, MOST_BINS);
    }

    private double alpha() {
        try {
            return ALPHA.parse(alphaText);
        } catch (BadInputException e) {
            throw new UsageException(e.getMessage());
        }
    }

    private BlockShape block() {
        try {
            int[] edges = Arrays.stream(blockText.split(",", -1))
                    .map(String::strip)
                    .mapToInt(Integer::parseInt)
                    .toArray();
            if (edges.length == 1 || edges.length == 3) {
                return edges.length == 1 ? BlockShape.cube(edges[0]) : new BlockShape(edges[0], edges[1], edges[2]);
            }
        } catch (IllegalArgumentException e) {
            throw badBlock();
        }
        throw badBlock();
    }

    private UsageException badBlock() {
        return new UsageException("--block takes one or three whole numbers from 1 to " + BlockShape.MAX_EDGE
                + ", not '" + blockText + "'");
    }

    private static JsonElement toJson(Peak peak) {
        JsonObject json = new JsonObject();
        json.add("value", Json.number(peak.apex()));
        json.add("low", Json.number(peak.low()));
        json.add("high", Json.number(peak.high()));
        json.add("height", Json.number(peak.height()));
        json.add("area", Json.number(peak.area()));
        json.add("confidence", Json.number(peak.confidence()));
        return json;
    }

    private static TextTable chart(Histogram histogram) {
        int binsPerRow = (histogram.size() + CHART_ROWS - 1) / CHART_ROWS;
        double[] sums = new double[(histogram.size() + binsPerRow - 1) / binsPerRow];
        for (int bin = 0; bin < histogram.size(); bin++) {
            sums[bin / binsPerRow] += histogram.count(bin);
        }
        double tallest = Math.log1p(Arrays.stream(sums).max().orElse(1));
        TextTable table = new TextTable().row("From", "To", "Count", "Log scale");
        for (int row = 0; row < sums.length; row++) {
            table.row(
                    histogram.value(row * binsPerRow),
                    histogram.value(Math.min(histogram.size(), (row + 1) * binsPerRow) - 1),
                    Math.round(sums[row]),
                    "#".repeat((int) Math.round(CHART_WIDTH * Math.log1p(sums[row]) / tallest)));
        }
        return table;
    }

    private static TextTable table(List<Peak> peaks) {
        TextTable table = new TextTable().row("Peak", "From", "To", "Confidence");
        peaks.forEach(peak ->
                table.row(peak.apex(), peak.low(), peak.high(), String.format(Locale.ROOT, "%.2f", peak.confidence())));
        return table;
    }
}
