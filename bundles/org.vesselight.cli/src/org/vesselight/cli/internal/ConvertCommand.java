package org.vesselight.cli.internal;

import java.nio.file.Path;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.cli.Command;
import org.vesselight.cli.Terminal;
import org.vesselight.cli.VolumeOptions;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeLibrary;
import picocli.CommandLine;

@Component(service = Command.class, property = Command.NAME + "convert")
@CommandLine.Command(
        name = "convert",
        description = "Write a volume as NIfTI or NRRD, in real values and with its geometry.")
public final class ConvertCommand implements Command {
    @CommandLine.Mixin
    private VolumeOptions source = new VolumeOptions();

    @CommandLine.Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "A name that ends in .nii, .nii.gz or .nrrd.")
    private Path output = Path.of("");

    private final VolumeLibrary library;

    @Activate
    public ConvertCommand(@Reference VolumeLibrary library) {
        this.library = library;
    }

    @Override
    public void run(Terminal terminal) {
        VolumeOutput.requireWritable(output, source.path());
        Volume volume = source.load(library, terminal).volume();
        VolumeFiles.write(volume, output, terminal.progress());
        terminal.result(
                VolumeOutput.json(volume, output),
                VolumeOutput.table(volume, output).toString());
    }
}
