package org.vesselight.cli.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.cli.Command;
import org.vesselight.cli.MethodOptions;
import org.vesselight.cli.Terminal;
import org.vesselight.cli.TextTable;
import org.vesselight.cli.VolumeOptions;
import org.vesselight.text.Json;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.FittedClass;
import org.vesselight.transfer.PresetFiles;
import org.vesselight.transfer.Tissue;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.VolumeLibrary;
import picocli.CommandLine;

@Component(service = Command.class, property = Command.NAME + "estimate")
@CommandLine.Command(
        name = "estimate",
        description = "Work out a transfer function, and say how far it can be trusted.")
public final class EstimateCommand implements Command {
    @CommandLine.Mixin
    private VolumeOptions source = new VolumeOptions();

    @CommandLine.Mixin
    private MethodOptions method;

    @CommandLine.Option(
            names = {"-o", "--output"},
            paramLabel = "PRESET",
            description = "Save the preset to this file.")
    private @Nullable Path output;

    private final VolumeLibrary library;

    @Activate
    public EstimateCommand(@Reference VolumeLibrary library, @Reference TransferMethods methods) {
        this.library = library;
        method = new MethodOptions(methods);
    }

    @Override
    public void run(Terminal terminal) {
        method.chosen();
        Estimate estimate = method.estimate(source.load(library, terminal).volume(), terminal.progress());
        Path file = output;
        if (file != null) {
            PresetFiles.write(estimate.preset(), file);
            terminal.note("Wrote " + file);
        }
        terminal.result(toJson(estimate), toText(estimate));
    }

    static JsonObject toJson(Estimate estimate) {
        JsonObject json = new JsonObject();
        json.addProperty("method", estimate.method());
        json.addProperty("verdict", estimate.verdict().id());
        json.add("reasons", Json.strings(estimate.reasons()));
        json.add("background", toJson(estimate.background()));
        json.add("vessel", toJson(estimate.vessel()));
        json.add(
                "breakpoints",
                Json.numbers(
                        estimate.breakpoints().low(), estimate.breakpoints().high()));
        json.add("unitDistanceMm", Json.number(estimate.preset().unitDistanceMm()));
        json.add("classes", Json.array(estimate.classes(), EstimateCommand::classToJson));
        json.add("startClasses", Json.array(estimate.startClasses(), EstimateCommand::classToJson));
        return json;
    }

    private static JsonObject toJson(Tissue tissue) {
        JsonObject json = new JsonObject();
        json.add("mean", Json.number(tissue.mean()));
        json.add("sd", Json.number(tissue.sd()));
        return json;
    }

    private static JsonElement classToJson(FittedClass fitted) {
        JsonObject json = toJson(fitted.tissue());
        json.addProperty("name", fitted.name());
        json.add("share", Json.number(fitted.share()));
        return json;
    }

    static String toText(Estimate estimate) {
        TextTable summary = new TextTable()
                .row("Method", estimate.method())
                .row("Verdict", estimate.verdict().id());
        estimate.reasons().forEach(reason -> summary.row("", reason));
        summary.row("Background", describe(estimate.background()))
                .row("Vessel", describe(estimate.vessel()))
                .row(
                        "Breakpoints",
                        Numbers.brief(estimate.breakpoints().low()) + " and "
                                + Numbers.brief(estimate.breakpoints().high()));
        if (estimate.classes().isEmpty()) {
            return summary.toString();
        }
        TextTable classes = new TextTable().row("Histogram model", "Mean", "SD", "Share %");
        addClasses(classes, estimate.classes(), "");
        addClasses(classes, estimate.startClasses(), " at the start");
        return summary + "\n" + classes;
    }

    private static String describe(Tissue tissue) {
        return Numbers.brief(tissue.mean()) + " (SD " + Numbers.brief(tissue.sd()) + ")";
    }

    private static void addClasses(TextTable table, List<FittedClass> classes, String suffix) {
        classes.forEach(each -> table.row(
                each.name() + suffix, each.tissue().mean(), each.tissue().sd(), 100 * each.share()));
    }
}
