package org.vesselight.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.cli.Command;
import org.vesselight.cli.Terminal;
import org.vesselight.cli.TextTable;
import org.vesselight.cli.UsageException;
import org.vesselight.cli.VolumeOptions;
import org.vesselight.render.Annotations;
import org.vesselight.render.Camera;
import org.vesselight.render.Frame;
import org.vesselight.render.FrameFiles;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.Renderers;
import org.vesselight.render.Scene;
import org.vesselight.text.Json;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeLibrary;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Component(service = Command.class, property = Command.NAME + "render")
@CommandLine.Command(name = "render", description = "Draw a 3D picture or an orbit, with no display.")
public final class RenderCommand implements Command {
    private static final int MOST_FRAMES = 1000;
    private static final int GIF_ORBIT_MS = 4000;
    private static final int SHORTEST_GIF_FRAME_MS = 20;

    @Mixin
    private VolumeOptions source = new VolumeOptions();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.png",
            description = "The picture; OUT.gif makes an orbit one animation.")
    private Path output = Path.of("");

    @Mixin
    private RenderLookOptions look;

    @Mixin
    private RenderViewOptions view = new RenderViewOptions();

    @Option(
            names = "--frames",
            paramLabel = "N",
            description = "A full orbit about the head-foot axis, as OUT-000.png and on.")
    private @Nullable Integer frames;

    @Option(names = "--no-annotations", description = "Leave out the orientation cube, scale bar and legend.")
    private boolean bare;

    @Option(names = "--renderer", paramLabel = "ID", description = "gl or cpu (default: the faster here).")
    private @Nullable String renderer;

    @Option(names = "--retry-renderer", description = "Forget earlier driver crashes and timings.")
    private boolean retry;

    private final VolumeLibrary library;
    private final Renderers renderers;

    @Activate
    public RenderCommand(
            @Reference VolumeLibrary library, @Reference TransferMethods methods, @Reference Renderers renderers) {
        this.library = library;
        this.renderers = renderers;
        look = new RenderLookOptions(methods);
    }

    @Override
    public void run(Terminal terminal) {
        int count = checkedFrameCount();
        look.check();
        view.check();
        chooseRenderer();
        Volume volume = source.load(library, terminal).volume();
        FrameOptions options = view.frameOptions(volume.grid()).withPlain(look.isPlain());
        List<Camera> cameras = view.orbit(volume.grid(), count);
        Scene scene = look.scene(volume, cameras.get(0), terminal).withClipping(view.clipping());
        double[] frameMs = new double[count];
        Set<String> used = new LinkedHashSet<>();
        List<Path> files = write(count, index -> {
            Scene turned = scene.withCamera(cameras.get(index));
            Progress progress = terminal.progress().part((double) index / count, (index + 1.0) / count);
            long start = System.nanoTime();
            Frame frame = renderers.render(turned, options, progress);
            frameMs[index] = Math.round((System.nanoTime() - start) / 1e4) / 100.0;
            used.add(frame.renderer());
            return bare || look.isPlain() ? frame : Annotations.draw(frame, turned);
        });
        renderers.notice().ifPresent(terminal::warn);
        report(terminal, String.join(",", used), frameMs, files);
    }

    private int checkedFrameCount() {
        if (!endsWith(".png") && !endsWith(".gif")) {
            throw new UsageException("The picture's name must end in .png or .gif, unlike '" + output + "'");
        }
        Integer count = frames;
        if (count != null && (count < 1 || count > MOST_FRAMES)) {
            throw new UsageException("--frames must be from 1 to " + MOST_FRAMES);
        }
        return count == null ? 1 : count;
    }

    private void chooseRenderer() {
        String id = renderer;
        if (id != null && !renderers.ids().contains(id)) {
            throw new UsageException(
                    "There is no renderer '" + id + "'; choose from " + String.join(", ", renderers.ids()));
        }
        if (retry) {
            renderers.retry();
        }
        renderers.prefer(id == null ? Optional.empty() : Optional.of(id));
    }

    private List<Path> write(int count, IntFunction<Frame> draw) {
        if (endsWith(".gif")) {
            FrameFiles.writeGif(draw, count, Math.max(SHORTEST_GIF_FRAME_MS, GIF_ORBIT_MS / count), output);
            return List.of(output);
        }
        List<Path> files = frames == null
                ? List.of(output)
                : IntStream.range(0, count).mapToObj(this::numbered).toList();
        for (int index = 0; index < count; index++) {
            FrameFiles.writePng(draw.apply(index), files.get(index));
        }
        return files;
    }

    private Path numbered(int index) {
        String name = output.getFileName().toString();
        int dot = name.lastIndexOf('.');
        return output.resolveSibling(
                String.format(Locale.ROOT, "%s-%03d%s", name.substring(0, dot), index, name.substring(dot)));
    }

    private boolean endsWith(String extension) {
        return output.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    private static void report(Terminal terminal, String renderer, double[] frameMs, List<Path> files) {
        JsonObject json = new JsonObject();
        json.addProperty("renderer", renderer);
        json.add("frameMs", Json.numbers(frameMs));
        json.add("files", Json.strings(files.stream().map(Path::toString).toList()));
        TextTable table = new TextTable()
                .row("Wrote", files.get(0) + (files.size() > 1 ? " to " + files.get(files.size() - 1) : ""))
                .row("Renderer", renderer)
                .row("First frame, ms", frameMs[0]);
        if (frameMs.length > 1) {
            table.row("Median frame, ms", Arrays.stream(frameMs).sorted().toArray()[frameMs.length / 2]);
        }
        terminal.result(json, table.toString());
    }
}
