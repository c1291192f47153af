package org.vesselight.cli.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.cli.Command;
import org.vesselight.cli.Terminal;
import org.vesselight.cli.TextTable;
import org.vesselight.text.Json;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.SkippedFile;
import org.vesselight.volume.VolumeEntry;
import org.vesselight.volume.VolumeInfo;
import org.vesselight.volume.VolumeLibrary;
import picocli.CommandLine;

@Component(service = Command.class, property = Command.NAME + "series")
@CommandLine.Command(name = "series", description = "List the volumes at a path, and the files that are in none.")
public final class SeriesCommand implements Command {
    @CommandLine.Parameters(paramLabel = "PATH", description = "A folder or file in any supported format.")
    private Path path = Path.of("");

    @CommandLine.Option(names = "--patients", description = "Also show each volume's patient and study.")
    private boolean patients;

    private final VolumeLibrary library;

    @Activate
    public SeriesCommand(@Reference VolumeLibrary library) {
        this.library = library;
    }

    @Override
    public void run(Terminal terminal) {
        Catalog catalog = library.scan(path, terminal.progress());
        // For a folder, a list of skipped files is an answer; a lone file that gives no volume is bad input.
        if (catalog.skipped().isEmpty() || catalog.skipped().get(0).file().equals(catalog.root())) {
            catalog.requireAny();
        }
        JsonArray series = new JsonArray();
        TextTable table =
                new TextTable().row(cells("#", "Description", "Modality", "Size", "Spacing (mm)", "Patient", "Study"));
        StringBuilder notes = new StringBuilder();
        int likeliest = catalog.entries().isEmpty() ? 0 : catalog.entries().indexOf(catalog.likeliestAngiogram()) + 1;
        for (VolumeEntry entry : catalog.entries()) {
            int number = series.size() + 1;
            VolumeInfo info = entry.info();
            Grid grid = info.grid();
            series.add(json(info, number, number == likeliest));
            table.row(cells(
                    number + (number == likeliest && catalog.entries().size() > 1 ? "*" : ""),
                    info.description(),
                    info.modality(),
                    grid.nx() + " x " + grid.ny() + " x " + grid.nz(),
                    Arrays.stream(grid.spacingMm().toArray())
                            .mapToObj(Numbers::brief)
                            .collect(Collectors.joining(" x ")),
                    info.patient(),
                    info.study()));
            info.warnings().forEach(warning -> notes.append("Series " + number + ": " + warning + "\n"));
        }
        JsonObject json = new JsonObject();
        json.add("series", series);
        json.add("skipped", Json.array(catalog.skipped(), SeriesCommand::json));
        String legend = series.size() > 1 ? "* the likeliest angiogram\n" : "";
        terminal.result(json, (series.isEmpty() ? "No volumes.\n" : table + legend) + "\n" + notes + skipped(catalog));
    }

    /** The last two cells identify the patient. */
    private Object[] cells(Object... cells) {
        return Arrays.copyOf(cells, cells.length - (patients ? 0 : 2));
    }

    private JsonObject json(VolumeInfo info, int number, boolean likeliest) {
        JsonObject json = new JsonObject();
        json.addProperty("index", number);
        json.addProperty("description", info.description());
        json.addProperty("modality", info.modality());
        json.add(
                "size",
                Json.numbers(info.grid().nx(), info.grid().ny(), info.grid().nz()));
        json.add("spacingMm", Json.numbers(info.grid().spacingMm().toArray()));
        json.add("warnings", Json.strings(info.warnings()));
        json.addProperty("likeliest", likeliest);
        if (patients) {
            json.addProperty("patient", info.patient());
            json.addProperty("study", info.study());
        }
        return json;
    }

    private static JsonObject json(SkippedFile file) {
        JsonObject json = new JsonObject();
        json.addProperty("file", file.file().toString());
        json.addProperty("reason", file.reason());
        return json;
    }

    private static String skipped(Catalog catalog) {
        return catalog.skipped().stream()
                .map(file -> "Skipped " + file.file() + ": " + file.reason() + "\n")
                .collect(Collectors.joining());
    }
}
