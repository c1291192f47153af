package org.vesselight.cli.internal.batch;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.cli.Command;
import org.vesselight.cli.MethodOptions;
import org.vesselight.cli.Terminal;
import org.vesselight.cli.TextTable;
import org.vesselight.cli.UsageException;
import org.vesselight.render.Annotations;
import org.vesselight.render.Camera;
import org.vesselight.render.Frame;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.Renderers;
import org.vesselight.render.Scene;
import org.vesselight.render.StandardView;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.MethodVariant;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeLibrary;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@Component(service = Command.class, property = Command.NAME + "batch")
@CommandLine.Command(
        name = "batch",
        description = {
            "Estimate and draw every volume under a folder.",
            "Each subfolder is one case. Run it again to resume."
        })
public final class BatchCommand implements Command {
    private static final int LARGEST_SIZE_PX = 4096;

    @CommandLine.Parameters(paramLabel = "FOLDER", description = "The cohort.")
    private Path folder = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The folder for results.csv, index.html and the pictures.")
    private Path out = Path.of("");

    @CommandLine.Mixin
    private MethodOptions method;

    @Option(
            names = "--view",
            paramLabel = "SIDE",
            description =
                    "anterior, posterior, left, right, superior or inferior (default: anterior; a slab by its face).")
    private @Nullable StandardView view;

    @Option(names = "--size", paramLabel = "PX", description = "The side of each picture (default: ${DEFAULT-VALUE}).")
    private int sizePx = 512;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Do only part I of N, from 1. A last run without it gathers the results.")
    private @Nullable String shard;

    @Option(names = "--identity", description = "Include the patient's name and ID.")
    private boolean identity;

    private final VolumeLibrary library;
    private final Renderers renderers;

    @Activate
    public BatchCommand(
            @Reference VolumeLibrary library, @Reference TransferMethods methods, @Reference Renderers renderers) {
        this.library = library;
        this.renderers = renderers;
        method = new MethodOptions(methods);
    }

    @Override
    public void run(Terminal terminal) {
        String part = shard;
        Shard share = part == null ? Shard.WHOLE : Shard.parse(part);
        if (sizePx < 1 || sizePx > LARGEST_SIZE_PX) {
            throw new UsageException("--size must be from 1 to " + LARGEST_SIZE_PX);
        }
        requireOutputApart();
        MethodVariant variant = method.chosen();
        String options = variant.method() + " " + variant.settings().values() + " " + view + " " + sizePx;
        BatchRun run = new BatchRun(
                Cohort.at(folder, out),
                out,
                new BatchRun.Recipe(options, volume -> make(volume, terminal.progress())),
                terminal);
        List<Row> rows = run.run(library, share);
        if (part == null) {
            if (rows.isEmpty()) {
                throw new BadInputException(folder, "the folder holds no files");
            }
            ResultsCsv.write(out.resolve("results.csv"), rows, identity);
            ContactSheet.write(out.resolve("index.html"), rows, identity);
        }
        renderers.notice().ifPresent(terminal::warn);
        report(terminal, rows, run.reused(), part == null);
    }

    /** Results inside a case would be scanned as part of it by the next run. */
    private void requireOutputApart() {
        Path cohort = folder.toAbsolutePath().normalize();
        Path results = out.toAbsolutePath().normalize();
        String[] inside = results.toFile().list();
        boolean onlyResults = inside == null
                || Arrays.stream(inside)
                        .allMatch(name -> name.matches("records|pictures|results.csv|index.html|\\..*"));
        if (results.startsWith(cohort) && !(cohort.equals(results.getParent()) && onlyResults)) {
            throw new UsageException(
                    "OUT must be outside FOLDER, or a subfolder directly in it that holds nothing else");
        }
    }

    private BatchRun.Made make(Volume volume, Progress progress) {
        Estimate estimate = method.estimate(volume, progress);
        StandardView side = view;
        Scene scene = Scene.of(
                volume,
                estimate.preset(),
                Camera.fitting(volume.grid(), side != null ? side : StandardView.firstFor(volume.grid())));
        Frame frame = renderers.render(scene, FrameOptions.of(volume.grid(), sizePx, sizePx), progress);
        return new BatchRun.Made(Outcome.of(estimate), Annotations.draw(frame, scene));
    }

    private void report(Terminal terminal, List<Row> rows, int reused, boolean gathered) {
        JsonObject json = new JsonObject();
        TextTable table = new TextTable();
        json.addProperty("rows", rows.size());
        for (String verdict : Row.VERDICTS_BY_URGENCY) {
            long count =
                    rows.stream().filter(row -> row.verdict().equals(verdict)).count();
            json.addProperty(verdict, count);
            table.row(verdict, count);
        }
        json.addProperty("reused", reused);
        table.row("done earlier", reused);
        if (gathered) {
            json.addProperty("results", out.resolve("results.csv").toString());
            json.addProperty("page", out.resolve("index.html").toString());
            table.row("results", out.resolve("results.csv")).row("page", out.resolve("index.html"));
        }
        terminal.result(json, table.toString());
    }
}
