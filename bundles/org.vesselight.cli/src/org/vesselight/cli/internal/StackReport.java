package org.vesselight.cli.internal;

import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.vesselight.cli.Terminal;
import org.vesselight.cli.TextTable;
import org.vesselight.render.Camera;
import org.vesselight.render.Frame;
import org.vesselight.render.GreyWindow;
import org.vesselight.render.LabelLayer;
import org.vesselight.render.SlicePlane;
import org.vesselight.render.Slices;
import org.vesselight.stacks.Agreement;
import org.vesselight.stacks.CleanUp;
import org.vesselight.stacks.Cylinder;
import org.vesselight.stacks.HistogramStack;
import org.vesselight.stacks.RegionJson;
import org.vesselight.stacks.Selection;
import org.vesselight.stacks.StackSpec;
import org.vesselight.text.Json;
import org.vesselight.volume.Mask;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** What the stack command found, as JSON and as a table. */
final class StackReport {
    private static final int OVERLAY_PX = 400;
    private static final double OVERLAY_FIELD_SHARE = 1.3;

    private final JsonObject json = new JsonObject();
    private final TextTable table = new TextTable();
    private final List<String> warnings = new ArrayList<>();
    private final StackSpec spec;
    private final Mask region;
    private final GreyWindow window;

    StackReport(HistogramStack stack, Selection selection, boolean proposed, CleanUp cleanUp, Mask region) {
        this.region = region;
        spec = stack.spec();
        window = stack.window();
        SliceRange slices = selection.slices().orElse(new SliceRange(1, stack.sliceCount()));
        double millilitres = region.count() * region.grid().voxelVolumeMm3() / 1000;
        json.add("range", Json.numbers(selection.low(), selection.high()));
        json.add("metrics", JsonNull.INSTANCE);
        json.addProperty("proposed", proposed);
        json.addProperty("layout", spec.layout().id());
        spec.cylinder().ifPresent(cylinder -> json.add("cylinder", RegionJson.of(cylinder)));
        json.addProperty("sliceCount", stack.sliceCount());
        json.add("slices", Json.numbers(slices.first(), slices.last()));
        json.addProperty("cleanUp", cleanUp.id());
        json.addProperty("voxels", region.count());
        json.add("volumeMl", Json.number(millilitres));
        table.row(
                        "Stack",
                        spec.layout().id() + ", slices " + slices.first() + " to " + slices.last() + " of "
                                + stack.sliceCount())
                .row(
                        "Range",
                        Numbers.brief(selection.low()) + " to " + Numbers.brief(selection.high())
                                + (proposed ? " (proposed)" : ""))
                .row("Clean-up", cleanUp.id())
                .row("Region", region.count() + " voxels, " + Numbers.brief(millilitres) + " ml");
    }

    void compareWith(Mask reference) {
        Agreement whole = Agreement.of(region, reference);
        json.add("metrics", metrics(whole));
        Optional<Agreement> cropped = spec.cylinder().map(cylinder -> Agreement.within(cylinder, region, reference));
        cropped.ifPresent(agreement -> json.add("metricsInCylinder", metrics(agreement)));
        table.row("Dice", whole.dice());
        whole.percentages()
                .forEach((name, percent) -> table.row(
                        name + " (%)",
                        Numbers.brief(percent)
                                + cropped.map(agreement -> "; in the cylinder "
                                                + Numbers.brief(
                                                        agreement.percentages().getOrDefault(name, Double.NaN)))
                                        .orElse("")));
    }

    void written(String key, Path file) {
        json.addProperty(key, file.toString());
        table.row("Written", file);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    void print(Terminal terminal) {
        warnings.forEach(terminal::warn);
        json.add("warnings", Json.strings(warnings));
        terminal.result(json, table.toString());
    }

    /** The axial, coronal and sagittal slices through the middle of the stack, side by side. */
    Frame overlay(Volume volume, LabelLayer layer) {
        Vec3 centre = spec.cylinder().map(Cylinder::centre).orElse(volume.grid().centre());
        int width = OVERLAY_PX * SlicePlane.values().length;
        int[] pixels = new int[width * OVERLAY_PX];
        for (SlicePlane plane : SlicePlane.values()) {
            Camera whole = plane.fitting(volume.grid(), centre, OVERLAY_PX, OVERLAY_PX);
            Camera camera = spec.cylinder()
                    .map(cylinder -> whole.withTarget(centre)
                            .withFieldMm(OVERLAY_FIELD_SHARE * Math.max(2 * cylinder.radiusMm(), cylinder.heightMm())))
                    .orElse(whole);
            Frame slice = Slices.draw(volume, camera, window, List.of(layer), Optional.empty(), OVERLAY_PX, OVERLAY_PX);
            for (int y = 0; y < OVERLAY_PX; y++) {
                System.arraycopy(
                        slice.pixels(), y * OVERLAY_PX, pixels, y * width + plane.ordinal() * OVERLAY_PX, OVERLAY_PX);
            }
        }
        return new Frame(width, OVERLAY_PX, pixels, "slice");
    }

    private static JsonObject metrics(Agreement agreement) {
        JsonObject metrics = new JsonObject();
        metrics.add("dice", Json.number(agreement.dice()));
        agreement
                .percentages()
                .forEach((name, percent) -> metrics.add(name.toLowerCase(Locale.ROOT), Json.number(percent)));
        metrics.addProperty("tp", agreement.truePositives());
        metrics.addProperty("fp", agreement.falsePositives());
        metrics.addProperty("fn", agreement.falseNegatives());
        metrics.addProperty("tn", agreement.trueNegatives());
        return metrics;
    }
}
