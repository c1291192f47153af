package org.vesselight.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.vesselight.cli.NumberList;
import org.vesselight.cli.Terminal;
import org.vesselight.cli.UsageException;
import org.vesselight.render.Scene;
import org.vesselight.transfer.Estimate;
import org.vesselight.vessels.DiameterColouring;
import org.vesselight.vessels.DiameterMeasure;
import org.vesselight.vessels.DiameterPalette;
import org.vesselight.vessels.DistanceMetric;
import org.vesselight.vessels.Labelled;
import org.vesselight.vessels.NoiseFilter;
import org.vesselight.vessels.StructureEdit;
import org.vesselight.vessels.VesselAnalysis;
import org.vesselight.vessels.VesselSettings;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;
import picocli.CommandLine.Option;

/** A picocli mixin for the options that find vessels and colour them by diameter. */
final class VesselOptions {
    @Option(
            names = "--filter",
            paramLabel = "NAME",
            description =
                    "The noise filter before the threshold: none, mean-2d, median-2d, median-3d (default) or wiener-2d.")
    private @Nullable String filter;

    @Option(
            names = "--threshold",
            paramLabel = "VALUE",
            description = "The least value of a vessel (default: halfway from the estimated background to the lumen).")
    private @Nullable Double threshold;

    @Option(
            names = "--no-vesselness",
            description = "Go by the threshold alone: no faint branches, and bright organs stay.")
    private boolean noVesselness;

    @Option(
            names = "--keep",
            paramLabel = "X,Y,Z",
            description = "Keep the structure at this LPS position; may be repeated.")
    private List<String> kept = new ArrayList<>();

    @Option(
            names = "--remove",
            paramLabel = "X,Y,Z",
            description = "Remove the structure there, or the vessel with its branches; may be repeated.")
    private List<String> removed = new ArrayList<>();

    @Option(
            names = "--measure",
            paramLabel = "NAME",
            description = "The diameter to colour and map: min (default), mean, or distance (the distance transform).")
    private @Nullable String measure;

    @Option(
            names = "--metric",
            paramLabel = "NAME",
            description = "The distance transform: euclidean (default), d6, d18 or d26. Implies --measure distance.")
    private @Nullable String metric;

    @Option(
            names = "--palette",
            paramLabel = "NAME",
            description = "The colour map for diameters: continuous (default), stepped, highlight or spectrum.")
    private @Nullable String palette;

    @Option(
            names = "--max-diameter",
            paramLabel = "MM",
            description = "The end of that colour map (default: the widest vessel, rounded).")
    private @Nullable Double maxMm;

    @Option(
            names = "--highlight",
            paramLabel = "MM",
            description = "The diameter to mark in red. Implies --palette highlight.")
    private @Nullable Double highlightMm;

    @Option(
            names = "--opacity",
            paramLabel = "SHARE",
            description = "A uniform opacity per mm for the vessels, up to 1 (default: from the grey value).")
    private @Nullable Double opacity;

    /** Whether the user gave any of these options. */
    boolean isGiven() {
        return !settings().equals(VesselSettings.DEFAULTS) || !colouring().equals(DiameterColouring.DEFAULTS);
    }

    /** @throws UsageException if an option is wrong; call it before loading a volume */
    void validate() {
        settings();
        colouring();
    }

    /** Finds the vessels and prints the warnings. Blocks. */
    VesselAnalysis analyse(Volume volume, Estimate estimate, Terminal terminal) {
        VesselSettings settings = settings();
        for (StructureEdit edit : settings.edits()) {
            if (Double.isNaN(volume.valueAt(edit.lps()))) {
                throw new BadInputException(
                        "The position " + describe(edit.lps()) + " lies outside the volume, whose centre is at "
                                + describe(volume.grid().centre()) + ".");
            }
        }
        VesselAnalysis analysis = VesselAnalysis.of(volume, estimate, settings, terminal.progress());
        analysis.warnings().forEach(terminal::warn);
        return analysis;
    }

    /** The scene coloured by diameter, in the mode that its preset has. Blocks. */
    Scene colour(Scene scene, Estimate estimate, Terminal terminal) {
        return colouring().applyTo(scene, analyse(scene.volume(), estimate, terminal), terminal.progress());
    }

    DiameterColouring colouring() {
        DiameterMeasure chosenMeasure = choice(
                "--measure",
                measure,
                DiameterMeasure.class,
                metric == null ? DiameterMeasure.MIN : DiameterMeasure.DISTANCE);
        DiameterPalette chosenPalette = choice(
                "--palette",
                palette,
                DiameterPalette.class,
                highlightMm == null ? DiameterPalette.CONTINUOUS : DiameterPalette.HIGHLIGHT);
        if (metric != null && chosenMeasure != DiameterMeasure.DISTANCE) {
            throw new UsageException("--metric goes only with --measure distance");
        }
        if (highlightMm != null && chosenPalette != DiameterPalette.HIGHLIGHT) {
            throw new UsageException("--highlight goes only with --palette highlight");
        }
        DistanceMetric chosenMetric = choice("--metric", metric, DistanceMetric.class, DistanceMetric.EUCLIDEAN);
        try {
            return new DiameterColouring(
                    chosenMeasure,
                    chosenMetric,
                    chosenPalette,
                    optional(maxMm),
                    optional(highlightMm),
                    optional(opacity));
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    private VesselSettings settings() {
        List<StructureEdit> edits = new ArrayList<>();
        kept.forEach(text -> edits.add(new StructureEdit(position("--keep", text), true)));
        removed.forEach(text -> edits.add(new StructureEdit(position("--remove", text), false)));
        try {
            return new VesselSettings(
                    choice("--filter", filter, NoiseFilter.class, VesselSettings.DEFAULTS.filter()),
                    optional(threshold),
                    !noVesselness,
                    edits);
        } catch (IllegalArgumentException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    static <T extends Labelled> T choice(String option, @Nullable String id, Class<T> options, T otherwise) {
        try {
            return id == null ? otherwise : Labelled.withId(options, id);
        } catch (IllegalArgumentException e) {
            throw new UsageException(option + ": " + e.getMessage());
        }
    }

    static String describe(Vec3 lps) {
        return String.format(Locale.ROOT, "%.1f,%.1f,%.1f", lps.x(), lps.y(), lps.z());
    }

    private static Vec3 position(String option, String text) {
        double[] lps = NumberList.parse(option, text, 3);
        return new Vec3(lps[0], lps[1], lps[2]);
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
