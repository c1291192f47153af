package org.vesselight.transfer.internal.presets;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.vesselight.text.Json;
import org.vesselight.text.JsonValue;
import org.vesselight.transfer.ColourPoint;
import org.vesselight.transfer.Lighting;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.Rgb;
import org.vesselight.transfer.TransferFunction;

/** 3D Slicer's {@code .vp.json}, schema 1.0.0. Of several properties or components, the first is read. */
public final class SlicerJson {
    /** The format's name, which Slicer looks for. It is never fetched. */
    private static final String SCHEMA = "https://raw.githubusercontent.com/slicer/slicer/main/Modules/Loadable/"
            + "VolumeRendering/Resources/Schema/volume-property-schema-v1.0.0.json#";

    private static final Lighting SCHEMA_DEFAULTS = new Lighting(false, 0.1, 0.7, 0.2, 10);

    private SlicerJson() {}

    public static boolean recognises(JsonValue json) {
        return json.find("volumeProperties").isPresent();
    }

    public static Preset read(JsonValue json, String name) {
        json.find("@schema")
                .ifPresent(schema -> schema.require(
                        !schema.text().matches(".*schema-v(?!1\\.)\\d+\\..*"), "version 1 of Slicer's schema"));
        JsonValue component = first(first(json.get("volumeProperties")).get("components"));
        boolean gradients =
                !component.find("disableGradientOpacity").map(JsonValue::bool).orElse(false);
        TransferFunction function = new TransferFunction(
                curve(component.get("scalarOpacity"), SlicerJson::opacityRow).opacity(),
                colours(component),
                component
                        .find("gradientOpacity")
                        .filter(curve -> gradients
                                && !curve.get("points").list(point -> point).isEmpty())
                        .map(curve -> curve(curve, SlicerJson::opacityRow).gradientOpacity())
                        .orElse(List.of()));
        return Preset.of(name, function)
                .withLighting(lighting(component))
                .withUnitDistanceMm(component
                        .find("scalarOpacityUnitDistance")
                        .map(PresetValues::positive)
                        .orElse(1.0));
    }

    private static JsonValue first(JsonValue list) {
        List<JsonValue> items = list.list(item -> item);
        list.require(!items.isEmpty(), "a list with an entry");
        return items.get(0);
    }

    private static List<ColourPoint> colours(JsonValue component) {
        if (component.find("rgbTransferFunction").isEmpty()
                && component.find("grayTransferFunction").isPresent()) {
            return curve(component.get("grayTransferFunction"), SlicerJson::opacityRow).opacity().stream()
                    .map(point -> new ColourPoint(point.value(), Rgb.grey(point.opacity())))
                    .toList();
        }
        return curve(component.get("rgbTransferFunction"), SlicerJson::colourRow)
                .colours();
    }

    private static Lighting lighting(JsonValue component) {
        return component
                .find("lighting")
                .map(json -> PresetValues.lighting(json, false))
                .orElse(SCHEMA_DEFAULTS)
                .withShaded(component.find("shade").map(JsonValue::bool).orElse(false));
    }

    private static VtkCurve curve(JsonValue json, Function<JsonValue, double[]> row) {
        VtkCurve curve = VtkNode.straightened(PresetValues.points(
                json.get("points"),
                point -> new VtkNode(
                        row.apply(point),
                        point.find("midpoint").map(PresetValues::fraction).orElse(0.5),
                        point.find("sharpness").map(PresetValues::fraction).orElse(0.0))));
        json.require(
                curve.rows().size() <= PresetValues.MOST_POINTS,
                "a curve that " + PresetValues.MOST_POINTS + " points can follow");
        return curve;
    }

    private static double[] opacityRow(JsonValue point) {
        return new double[] {point.get("x").number(), PresetValues.fraction(point.get("y"))};
    }

    private static double[] colourRow(JsonValue point) {
        Rgb colour = PresetValues.rgb(point.get("color"));
        return new double[] {point.get("x").number(), colour.red(), colour.green(), colour.blue()};
    }

    public static JsonObject of(Preset preset) {
        DoubleSummaryStatistics range = PresetValues.intensities(preset.function());
        JsonObject property = new JsonObject();
        property.add("effectiveRange", reals(range.getMin(), range.getMax()));
        property.addProperty("independentComponents", true);
        property.addProperty("interpolationType", "linear");
        property.add("components", Json.array(List.of(preset), SlicerJson::component));
        JsonObject json = new JsonObject();
        json.addProperty("@schema", SCHEMA);
        json.add("volumeProperties", Json.array(List.of(property), item -> item));
        return json;
    }

    /** Numbers keep their decimal point, as in the files that Slicer writes. */
    private static JsonObject component(Preset preset) {
        JsonObject lighting = new JsonObject();
        lighting.addProperty("diffuse", Math.min(1, preset.lighting().diffuse()));
        lighting.addProperty("ambient", Math.min(1, preset.lighting().ambient()));
        lighting.addProperty("specular", Math.min(1, preset.lighting().specular()));
        lighting.addProperty("specularPower", preset.lighting().specularPower());
        TransferFunction function = preset.function();
        JsonObject json = new JsonObject();
        json.addProperty("shade", preset.lighting().shaded());
        json.add("lighting", lighting);
        json.addProperty("disableGradientOpacity", false);
        json.addProperty("scalarOpacityUnitDistance", preset.unitDistanceMm());
        json.add("rgbTransferFunction", of("colorTransferFunction", VtkCurve.ofColours(function.colours())));
        json.add("scalarOpacity", of("piecewiseLinearFunction", VtkCurve.ofOpacity(function.opacity())));
        json.add(
                "gradientOpacity",
                of("piecewiseLinearFunction", VtkCurve.ofGradientOpacity(function.gradientOpacity())));
        return json;
    }

    private static JsonObject of(String type, VtkCurve curve) {
        JsonObject json = new JsonObject();
        json.addProperty("type", type);
        json.add("points", Json.array(curve.rows(), SlicerJson::point));
        return json;
    }

    private static JsonObject point(double[] row) {
        JsonObject json = new JsonObject();
        json.addProperty("x", row[0]);
        if (row.length == 2) {
            json.addProperty("y", row[1]);
        } else {
            json.add("color", reals(row[1], row[2], row[3]));
        }
        json.addProperty("midpoint", 0.5);
        json.addProperty("sharpness", 0.0);
        return json;
    }

    private static JsonArray reals(double... values) {
        JsonArray array = new JsonArray();
        Arrays.stream(values).forEach(array::add);
        return array;
    }
}
