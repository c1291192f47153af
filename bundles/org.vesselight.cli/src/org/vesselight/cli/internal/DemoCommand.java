package org.vesselight.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.cli.Command;
import org.vesselight.cli.Terminal;
import org.vesselight.cli.TextTable;
import org.vesselight.demo.DemoScan;
import org.vesselight.render.Annotations;
import org.vesselight.render.Camera;
import org.vesselight.render.Frame;
import org.vesselight.render.FrameFiles;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.Renderers;
import org.vesselight.render.Scene;
import org.vesselight.render.StandardView;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeLibrary;
import picocli.CommandLine;

/** The demo without a window. Given a display and no option, the launcher starts the workbench instead. */
@Component(service = Command.class, property = Command.NAME + "demo")
@CommandLine.Command(
        name = "demo",
        description = "Open a synthetic renal angiogram; with no display, estimate and draw it.")
public final class DemoCommand implements Command {
    private static final int SIZE_PX = 1024;

    @CommandLine.Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.png",
            description = "The picture (default: ${DEFAULT-VALUE}).")
    private Path output = Path.of("vesselight-demo.png");

    private final VolumeLibrary library;
    private final TransferMethods methods;
    private final Renderers renderers;

    @Activate
    public DemoCommand(
            @Reference VolumeLibrary library, @Reference TransferMethods methods, @Reference Renderers renderers) {
        this.library = library;
        this.methods = methods;
        this.renderers = renderers;
    }

    @Override
    public void run(Terminal terminal) {
        Progress progress = terminal.progress();
        Path folder = DemoScan.folder(progress.part(0, 0.6));
        Volume volume = library.openLikeliest(folder, progress.part(0.6, 0.7)).volume();
        Estimate estimate = methods.defaultMethod().estimate(volume, Settings.DEFAULTS, progress.part(0.7, 0.8));
        Scene scene = Scene.of(volume, estimate.preset(), Camera.fitting(volume.grid(), StandardView.ANTERIOR));
        Frame frame = renderers.render(scene, FrameOptions.of(volume.grid(), SIZE_PX, SIZE_PX), progress.part(0.8, 1));
        FrameFiles.writePng(Annotations.draw(frame, scene), output);
        JsonObject json = EstimateCommand.toJson(estimate);
        json.addProperty("scan", folder.toString());
        json.addProperty("picture", output.toString());
        terminal.result(
                json,
                EstimateCommand.toText(estimate) + "\n"
                        + new TextTable().row("Scan", folder).row("Picture", output));
    }
}
