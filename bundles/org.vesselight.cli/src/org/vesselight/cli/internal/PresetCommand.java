package org.vesselight.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Component;
import org.vesselight.cli.Command;
import org.vesselight.cli.NumberList;
import org.vesselight.cli.Terminal;
import org.vesselight.cli.TextTable;
import org.vesselight.cli.UsageException;
import org.vesselight.text.Json;
import org.vesselight.transfer.Landmarks;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.PresetFiles;
import org.vesselight.transfer.PresetFormat;
import org.vesselight.transfer.PresetJson;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.volume.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code vesselight preset}. */
@Component(property = Command.NAME + "preset")
@CommandLine.Command(
        name = "preset",
        description = "Show a preset, or convert it to or from 3D Slicer's formats, or to ParaView's.")
public final class PresetCommand implements Command {
    @Parameters(index = "0", paramLabel = "FILE", description = "A preset of Vesselight, or Slicer's .vp or .vp.json.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "The file to write: .json, .vp.json, .vp or .paraview.json.")
    private @Nullable Path output;

    @Option(
            names = "--format",
            paramLabel = "ID",
            description = "vesselight, slicer-json, slicer-vp or paraview (default: by the name of OUT).")
    private @Nullable String formatId;

    @Option(
            names = "--landmarks",
            paramLabel = "BACKGROUND,LUMEN",
            description = "Move a tied preset onto these values, or tie an untied one to them.")
    private @Nullable String landmarks;

    @Option(
            names = "--range",
            paramLabel = "MIN,MAX",
            description = "End both curves at the data's lowest and highest value, as ParaView needs.")
    private @Nullable String range;

    @Override
    public void run(Terminal terminal) {
        Path target = output;
        if (target == null && formatId != null) {
            throw new UsageException("--format needs -o OUT");
        }
        Preset preset = adjusted(PresetFiles.read(file));
        JsonObject json = new JsonObject();
        json.add("preset", PresetJson.of(preset));
        if (target == null) {
            terminal.result(json, describe(preset));
            return;
        }
        PresetFormat format = format(target);
        PresetFiles.write(preset, target, format);
        List<String> caveats = new ArrayList<>(format.caveats(preset));
        if (format == PresetFormat.PARAVIEW && range == null) {
            caveats.add("ParaView stretches a preset over the data: give --range, or tick 'Use preset range' there.");
        }
        caveats.forEach(terminal::warn);
        json.addProperty("output", target.toString());
        json.addProperty("format", format.id());
        json.add("warnings", Json.strings(caveats));
        terminal.result(json, "Wrote " + target + " (" + format.label() + ")");
    }

    private PresetFormat format(Path target) {
        String id = formatId;
        return id == null
                ? PresetFormat.forName(target)
                : PresetFormat.withId(id)
                        .orElseThrow(() -> new UsageException("--format takes one of "
                                + String.join(
                                        ", ",
                                        Arrays.stream(PresetFormat.values())
                                                .map(PresetFormat::id)
                                                .toList())
                                + ", not '" + id + "'"));
    }

    private Preset adjusted(Preset read) {
        Preset placed = rising("--landmarks", landmarks)
                .map(pair -> new Landmarks(pair[0], pair[1]))
                .map(target -> read.adaptedTo(target).withLandmarks(Optional.of(target)))
                .orElse(read);
        return rising("--range", range)
                .map(pair -> PresetFiles.spanning(placed, pair[0], pair[1]))
                .orElse(placed);
    }

    private static Optional<double[]> rising(String option, @Nullable String text) {
        if (text == null) {
            return Optional.empty();
        }
        double[] pair = NumberList.parse(option, text, 2);
        if (pair[0] >= pair[1]) {
            throw new UsageException(option + " takes a lower and then a higher number, not '" + text + "'");
        }
        return Optional.of(pair);
    }

    private static String describe(Preset preset) {
        TransferFunction function = preset.function();
        TextTable facts = new TextTable()
                .row("Name", preset.name())
                .row("Mode", preset.mode().label())
                .row("Unit distance", Numbers.brief(preset.unitDistanceMm()) + " mm")
                .row("Shading", preset.lighting().shaded() ? "on" : "off")
                .row(
                        "Gradient opacity",
                        function.gradientOpacity().isEmpty()
                                ? "none"
                                : function.gradientOpacity().size() + " points")
                .row(
                        "Tied to",
                        preset.landmarks()
                                .map(tie -> "background " + Numbers.brief(tie.background()) + ", lumen "
                                        + Numbers.brief(tie.lumen()))
                                .orElse("nothing"));
        TextTable opacity = new TextTable().row("Value", "Opacity");
        function.opacity().forEach(point -> opacity.row(point.value(), point.opacity()));
        TextTable colours = new TextTable().row("Value", "Colour");
        function.colours()
                .forEach(point -> colours.row(
                        point.value(),
                        String.format(Locale.ROOT, "#%06x", point.colour().packed())));
        return facts + "\n" + opacity + "\n" + colours;
    }
}
