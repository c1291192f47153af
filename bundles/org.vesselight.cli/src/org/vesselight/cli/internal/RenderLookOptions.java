package org.vesselight.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.vesselight.cli.MethodOptions;
import org.vesselight.cli.NumberList;
import org.vesselight.cli.Terminal;
import org.vesselight.cli.UsageException;
import org.vesselight.render.Camera;
import org.vesselight.render.Scene;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.ColourPoint;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Landmarks;
import org.vesselight.transfer.Lighting;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.PresetFiles;
import org.vesselight.transfer.RenderMode;
import org.vesselight.transfer.Rgb;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.transfer.TransferMethod;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.transfer.Verdict;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Volume;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code render} that decide how intensities look. */
final class RenderLookOptions {
    private static final String MODES = "dvr, mip, slab-mip, closest-vessel, isosurface, diameter or diameter-mip";
    private static final Map<String, RenderMode> DIAMETER_MODES =
            Map.of("diameter", RenderMode.COMPOSITE, "diameter-mip", RenderMode.MIP);

    @Mixin
    private MethodOptions method;

    @Option(
            names = "--preset",
            paramLabel = "FILE",
            description = "A saved preset instead. One that is tied to landmarks adapts to the scan.")
    private @Nullable Path presetFile;

    @Option(names = "--breakpoints", paramLabel = "B1,B2", description = "The thesis's grey ramp instead.")
    private @Nullable String breakpoints;

    @Option(names = "--unit-mm", paramLabel = "MM", description = "The length of ray that an opacity applies to.")
    private @Nullable Double unitMm;

    @Option(names = "--mode", paramLabel = "MODE", description = MODES + " (default: the preset's).")
    private @Nullable String mode;

    @Option(
            names = "--plain",
            description =
                    "Grey on black with no annotation, exposure change or shading, to compare with other renderers.")
    private boolean plain;

    @Option(names = "--shade", description = "Light with a matt headlight (ambient 0.2, diffuse 0.8).")
    private boolean shade;

    @Mixin
    private VesselOptions vessels = new VesselOptions();

    private final TransferMethods methods;
    private Optional<Preset> given = Optional.empty();

    RenderLookOptions(TransferMethods methods) {
        this.methods = methods;
        method = new MethodOptions(methods);
    }

    boolean isPlain() {
        return plain;
    }

    /** Reports a slip or a bad preset file before the volume is loaded. */
    void check() {
        if (Stream.of(method.isGiven(), presetFile != null, breakpoints != null)
                        .filter(used -> used)
                        .count()
                > 1) {
            throw new UsageException("Give only one of --method, --preset and --breakpoints");
        }
        method.chosen();
        renderMode();
        vessels.validate();
        if (vessels.isGiven() && !coloursByDiameter()) {
            throw new UsageException("The vessel options go only with --mode diameter or diameter-mip");
        }
        RenderViewOptions.requireLength("--unit-mm", unitMm);
        Path file = presetFile;
        String ramp = breakpoints;
        if (file != null) {
            given = Optional.of(PresetFiles.read(file));
        } else if (ramp != null) {
            given = Optional.of(thesisRamp(ramp));
        }
    }

    Scene scene(Volume volume, Camera camera, Terminal terminal) {
        if (given.isEmpty()) {
            Estimate estimate = judged(method.estimate(volume, terminal.progress()), terminal);
            Scene scene = Scene.of(volume, adjusted(presetOf(estimate)), camera);
            return coloursByDiameter() ? vessels.colour(scene, estimate, terminal) : scene;
        }
        Scene scene = Scene.of(volume, adjusted(adapted(given.get(), volume, terminal)), camera);
        return coloursByDiameter()
                ? vessels.colour(scene, judged(method.estimate(volume, terminal.progress()), terminal), terminal)
                : scene;
    }

    private static Estimate judged(Estimate estimate, Terminal terminal) {
        if (estimate.verdict() != Verdict.GOOD) {
            terminal.warn("the verdict of " + estimate.method() + " is "
                    + estimate.verdict().id() + ". " + String.join(" ", estimate.reasons()));
        }
        return estimate;
    }

    private Preset presetOf(Estimate estimate) {
        Preset preset = estimate.preset();
        List<ColourPoint> greys =
                TransferFunction.thesisRamp(estimate.breakpoints()).colours();
        return plain ? preset.withFunction(preset.function().withColours(greys)) : preset;
    }

    /** Methods differ in what they call background and lumen, so a preset that bears a method's name follows that one. */
    private Preset adapted(Preset tied, Volume volume, Terminal terminal) {
        if (tied.landmarks().isEmpty()) {
            return tied;
        }
        TransferMethod maker = methods.all().stream()
                .filter(each -> tied.name().startsWith(each.label()))
                .findFirst()
                .orElse(methods.defaultMethod());
        Estimate estimate =
                judged(methods.estimate(maker.id(), new Settings(Map.of()), volume, terminal.progress()), terminal);
        Optional<Landmarks> found = estimate.landmarks().filter(any -> estimate.verdict() != Verdict.FAILED);
        if (found.isEmpty()) {
            terminal.warn("the scan has no landmarks to adapt the preset to, so it is used as it was saved");
            return tied;
        }
        terminal.note(
                "Adapted the preset to background " + Numbers.brief(found.get().background()) + " and lumen "
                        + Numbers.brief(found.get().lumen()));
        return tied.adaptedTo(found.get());
    }

    private Preset adjusted(Preset preset) {
        Double unit = unitMm;
        return preset.withFunction(plain ? greyed(preset.function()) : preset.function())
                .withMode(renderMode().orElse(preset.mode()))
                .withLighting(
                        shade ? Lighting.HEADLIGHT : plain ? Lighting.HEADLIGHT.withShaded(false) : preset.lighting())
                .withUnitDistanceMm(unit == null ? preset.unitDistanceMm() : unit);
    }

    /** Luma by ITU-R BT.601. */
    private static TransferFunction greyed(TransferFunction function) {
        return function.withColours(function.colours().stream()
                .map(point -> {
                    Rgb colour = point.colour();
                    return new ColourPoint(
                            point.value(),
                            Rgb.grey(0.299 * colour.red() + 0.587 * colour.green() + 0.114 * colour.blue()));
                })
                .toList());
    }

    private boolean coloursByDiameter() {
        String id = mode;
        return id != null && DIAMETER_MODES.containsKey(id.toLowerCase(Locale.ROOT));
    }

    private Optional<RenderMode> renderMode() {
        String text = mode;
        if (text == null) {
            return Optional.empty();
        }
        String id = text.toLowerCase(Locale.ROOT);
        return Optional.of(RenderMode.withId(id)
                .or(() -> Optional.ofNullable(DIAMETER_MODES.get(id)))
                .orElseThrow(() -> new UsageException("There is no mode '" + text + "'; choose " + MODES)));
    }

    private static Preset thesisRamp(String text) {
        double[] ends = NumberList.parse("--breakpoints", text, 2);
        try {
            return Preset.of("Breakpoints", TransferFunction.thesisRamp(new Breakpoints(ends[0], ends[1])));
        } catch (IllegalArgumentException e) {
            throw new UsageException("--breakpoints: " + e.getMessage());
        }
    }
}
