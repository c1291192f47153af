package org.vesselight.cli.internal;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.vesselight.cli.TextTable;
import org.vesselight.cli.UsageException;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.text.Json;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Volume;

/** What the commands that write a volume check before and report after. */
final class VolumeOutput {
    private VolumeOutput() {}

    /** @throws UsageException if the name has no format, or is that of an input, which writing would destroy */
    static void requireWritable(Path output, Path... inputs) {
        if (!VolumeFiles.canWrite(output)) {
            throw new UsageException("The name '" + output + "' must end in .nii, .nii.gz or .nrrd");
        }
        for (Path input : inputs) {
            try {
                if (Files.exists(output) && Files.exists(input) && Files.isSameFile(input, output)) {
                    throw new UsageException("'" + output + "' is an input; choose another name for the output");
                }
            } catch (IOException e) {
                throw BadInputException.of(output, e);
            }
        }
    }

    static JsonObject json(Volume volume, Path output) {
        Grid grid = volume.grid();
        JsonObject json = new JsonObject();
        json.addProperty("output", output.toString());
        json.add("size", Json.numbers(grid.nx(), grid.ny(), grid.nz()));
        json.add("spacingMm", Json.numbers(grid.spacingMm().toArray()));
        json.add("min", Json.number(volume.min()));
        json.add("max", Json.number(volume.max()));
        return json;
    }

    static TextTable table(Volume volume, Path output) {
        Grid grid = volume.grid();
        return new TextTable()
                .row("Written", output)
                .row("Size", grid.nx() + " x " + grid.ny() + " x " + grid.nz())
                .row(
                        "Spacing (mm)",
                        Arrays.stream(grid.spacingMm().toArray())
                                .mapToObj(Numbers::brief)
                                .collect(Collectors.joining(" x ")))
                .row("Values", Numbers.brief(volume.min()) + " to " + Numbers.brief(volume.max()));
    }
}
