package org.vesselight.transfer.internal.presets;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.vesselight.text.Json;
import org.vesselight.transfer.ColourPoint;
import org.vesselight.transfer.OpacityPoint;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.TransferFunction;

/** ParaView's colour map presets, with opacities. */
public final class ParaViewJson {
    private ParaViewJson() {}

    /** ParaView rescales colours and opacities separately, so both get the same ends. */
    public static JsonArray of(Preset preset) {
        DoubleSummaryStatistics range = PresetValues.intensities(preset.function());
        double max = range.getMax() > range.getMin() ? range.getMax() : range.getMin() + 1;
        TransferFunction function = spanning(preset.function(), range.getMin(), max);
        JsonArray colours = new JsonArray();
        VtkCurve.ofColours(function.colours()).rows().forEach(row -> colours.addAll(Json.numbers(row)));
        JsonArray opacity = new JsonArray();
        VtkCurve.ofOpacity(function.opacity())
                .rows()
                .forEach(row -> opacity.addAll(Json.numbers(row[0], row[1], 0.5, 0)));
        JsonObject json = new JsonObject();
        json.addProperty("Name", preset.name());
        json.addProperty("ColorSpace", "RGB");
        json.add("RGBPoints", colours);
        json.add("Points", opacity);
        return Json.array(List.of(json), item -> item);
    }

    /** Equal to the function from min to max, with both curves ending exactly there. */
    public static TransferFunction spanning(TransferFunction function, double min, double max) {
        List<OpacityPoint> opacity = new ArrayList<>(List.of(new OpacityPoint(min, function.opacityAt(min))));
        function.opacity().stream()
                .filter(point -> point.value() > min && point.value() <= max)
                .forEach(opacity::add);
        if (opacity.get(opacity.size() - 1).value() < max) {
            opacity.add(new OpacityPoint(max, function.opacityAt(max)));
        }
        List<ColourPoint> colours = new ArrayList<>(List.of(new ColourPoint(min, function.colourAt(min))));
        function.colours().stream()
                .filter(point -> point.value() > min && point.value() <= max)
                .forEach(colours::add);
        if (colours.get(colours.size() - 1).value() < max) {
            colours.add(new ColourPoint(max, function.colourAt(max)));
        }
        return function.withOpacity(opacity).withColours(colours);
    }
}
