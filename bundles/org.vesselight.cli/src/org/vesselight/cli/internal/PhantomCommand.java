package org.vesselight.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Component;
import org.vesselight.cli.Command;
import org.vesselight.cli.Terminal;
import org.vesselight.cli.TextTable;
import org.vesselight.cli.UsageException;
import org.vesselight.dicom.DicomSeriesWriter;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.phantom.Phantom;
import org.vesselight.phantom.Truth;
import org.vesselight.text.JsonFiles;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Progress;
import picocli.CommandLine;

@Component(service = Command.class, property = Command.NAME + "phantom")
@CommandLine.Command(name = "phantom", description = "Make a synthetic volume, and write what is known to be in it.")
public final class PhantomCommand implements Command {
    /** Each kind with the options that it takes. */
    enum Kind {
        RENAL(
                "--size --varied --gain --vessel-share --noise --kidney-brightness --body-size --hot-voxels --subtracted --stenosis"),
        TUBE("--shape --diameter --spacing --noise --stenosis --flattened"),
        NOISE("--size"),
        ASYMMETRIC("--slicing --reversed"),
        SPIRAL("--diameter"),
        YIN_YANG("--second-mean");

        private final List<String> options;

        Kind(String options) {
            this.options = List.of(options.split(" "));
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private static final String WRITTEN_EXTENSION = "(?i)\\.(nii|nii\\.gz|nrrd)$";
    private static final String OTHER_FILE = "(?i).*\\.(mha|mhd|nhdr|hdr|img|dcm|gz|zip|json|png)";

    @CommandLine.Parameters(index = "0", paramLabel = "KIND", description = "One of ${COMPLETION-CANDIDATES}.")
    private Kind kind = Kind.RENAL;

    @CommandLine.Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A .nii, .nii.gz or .nrrd file, or else a folder for DICOM. The truth goes beside it.")
    private Path output = Path.of("");

    @CommandLine.Option(names = "--seed", paramLabel = "N", description = "Seeds the noise (default: 1).")
    private long seed = 1;

    @CommandLine.Option(names = "--masks", description = "Also write the truth's masks as NIfTI.")
    private boolean masks;

    @CommandLine.Mixin
    private PhantomOptions options = new PhantomOptions();

    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @Override
    public void run(Terminal terminal) {
        checkUsage();
        Phantom phantom = generate(terminal.progress().part(0, 0.5));
        Progress writing = terminal.progress().part(0.5, 1);
        if (VolumeFiles.canWrite(output)) {
            VolumeFiles.write(phantom.volume(), output, writing);
        } else {
            DicomSeriesWriter.write(
                    phantom.volume(), output, kind == Kind.RENAL ? "Synthetic renal MRA" : "Phantom " + kind, writing);
        }
        Truth truth = phantom.truth();
        Path truthFile = beside(".truth.json");
        JsonFiles.write(truthFile, TruthJson.of(truth, kind.toString(), seed));

        JsonObject json = VolumeOutput.json(phantom.volume(), output);
        json.addProperty("truth", truthFile.toString());
        TruthJson.addSummary(truth, json);
        TextTable table = VolumeOutput.table(phantom.volume(), output)
                .row("Lumen value", truth.lumenValue())
                .row("Background value", truth.backgroundValue());
        truth.stenoses()
                .forEach(stenosis ->
                        table.row("Stenosis", Numbers.brief(stenosis.percent()) + " %, " + stenosis.vessel()));
        table.row("Truth", truthFile);
        JsonObject maskFiles = new JsonObject();
        if (masks) {
            truth.masks().forEach((name, mask) -> {
                Path file = beside("." + name + "-mask.nii.gz");
                VolumeFiles.write(mask.toVolume(), file);
                maskFiles.addProperty(name, file.toString());
                table.row("Mask", file);
            });
        }
        json.add("masks", maskFiles);
        terminal.result(json, table.toString());
    }

    private void checkUsage() {
        if (!VolumeFiles.canWrite(output) && output.toString().matches(OTHER_FILE)) {
            throw new UsageException("OUT must be a folder, or end in .nii, .nii.gz or .nrrd");
        }
        for (CommandLine.Model.OptionSpec option :
                Objects.requireNonNull(spec).commandLine().getParseResult().matchedOptions()) {
            String name = option.longestName();
            if (!kind.options.contains(name)
                    && Arrays.stream(Kind.values()).anyMatch(any -> any.options.contains(name))) {
                throw new UsageException("The " + kind + " phantom does not take " + name);
            }
        }
    }

    private Phantom generate(Progress progress) {
        try {
            return switch (kind) {
                case RENAL -> options.renal(seed, progress);
                case TUBE -> options.tube(seed);
                case NOISE -> options.noise(seed);
                case ASYMMETRIC -> options.asymmetric();
                case SPIRAL -> options.spiral(seed);
                case YIN_YANG -> options.yinYang(seed);
            };
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    /** Outside a DICOM folder, so that the folder holds the series alone. */
    private Path beside(String ending) {
        Path whole = output.toAbsolutePath().normalize();
        return whole.resolveSibling(String.valueOf(whole.getFileName()).replaceFirst(WRITTEN_EXTENSION, "") + ending);
    }
}
