package org.vesselight.bench.internal;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.vesselight.cli.Command;
import org.vesselight.cli.Terminal;
import org.vesselight.cli.TextTable;
import org.vesselight.cli.UsageException;
import org.vesselight.text.Json;
import org.vesselight.volume.Folders;
import picocli.CommandLine;

@Component(service = Command.class, property = Command.NAME + "bench")
@CommandLine.Command(
        name = "bench",
        description = "Measure speed and accuracy, beside the peers where they are installed.")
public final class BenchCommand implements Command {
    @CommandLine.Parameters(paramLabel = "NAME", description = "The benchmarks to run (default: all).")
    private List<String> names = new ArrayList<>();

    private final List<Benchmark> benchmarks;

    @Activate
    public BenchCommand(@Reference(policyOption = ReferencePolicyOption.GREEDY) List<Benchmark> benchmarks) {
        this.benchmarks = benchmarks.stream()
                .sorted(Comparator.comparing(Benchmark::name))
                .toList();
    }

    @Override
    public void run(Terminal terminal) {
        List<String> known = benchmarks.stream().map(Benchmark::name).toList();
        if (!known.containsAll(names)) {
            throw new UsageException("The benchmarks are " + String.join(", ", known));
        }
        JsonObject json = new JsonObject();
        StringBuilder text = new StringBuilder();
        for (Benchmark benchmark : benchmarks) {
            if (names.isEmpty() || names.contains(benchmark.name())) {
                terminal.note("Running " + benchmark.name());
                List<List<Object>> rows = measure(benchmark, terminal);
                json.add(
                        benchmark.name(),
                        Json.array(
                                rows,
                                row -> Json.array(
                                        row,
                                        cell -> cell instanceof Number number
                                                ? Json.number(number.doubleValue())
                                                : new JsonPrimitive(cell.toString()))));
                text.append("== ").append(benchmark.name()).append('\n').append(tables(rows));
            }
        }
        terminal.result(json, text.toString());
    }

    private static String tables(List<List<Object>> rows) {
        StringBuilder text = new StringBuilder();
        TextTable table = new TextTable();
        for (List<Object> row : rows) {
            if (row.isEmpty()) {
                text.append(table).append('\n');
                table = new TextTable();
            } else {
                table.row(row.toArray());
            }
        }
        return text.append(table).append('\n').toString();
    }

    private static List<List<Object>> measure(Benchmark benchmark, Terminal terminal) {
        try {
            Bench bench = new Bench(Files.createTempDirectory("vesselight-bench"), terminal);
            try {
                benchmark.run(bench);
                return bench.rows();
            } finally {
                Folders.deleteTree(bench.scratch());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
