package org.vesselight.transfer;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vesselight.text.Json;
import org.vesselight.text.JsonFiles;
import org.vesselight.text.JsonValue;
import org.vesselight.transfer.internal.presets.PresetValues;

/** The stored form of a preset, alone in a file or inside a case or study. It carries its own format version. */
public final class PresetJson {
    private static final String FORMAT = "vesselight-preset";
    private static final int VERSION = 1;

    private PresetJson() {}

    /** Loses nothing: {@link #preset} gives back an equal preset. */
    public static JsonObject of(Preset preset) {
        JsonObject json = JsonFiles.header(FORMAT, VERSION);
        json.addProperty("name", preset.name());
        json.addProperty("mode", preset.mode().id());
        json.add("unitDistanceMm", Json.number(preset.unitDistanceMm()));
        json.add("lighting", of(preset.lighting()));
        preset.landmarks().ifPresent(landmarks -> json.add("landmarks", of(landmarks)));
        TransferFunction function = preset.function();
        json.add("opacity", Json.array(function.opacity(), PresetJson::of));
        json.add("colours", Json.array(function.colours(), PresetJson::of));
        json.add("gradientOpacity", Json.array(function.gradientOpacity(), PresetJson::of));
        return json;
    }

    /** @throws IllegalArgumentException with the place of the fault, as {@link JsonValue} does */
    public static Preset preset(JsonValue json) {
        json.version(FORMAT, VERSION);
        return new Preset(
                json.get("name").text(),
                new TransferFunction(
                        PresetValues.points(json.get("opacity"), PresetJson::opacityPoint),
                        PresetValues.points(json.get("colours"), PresetJson::colourPoint),
                        json.find("gradientOpacity")
                                .map(points -> points.list(PresetJson::opacityPoint))
                                .orElse(List.of())),
                mode(json.get("mode")),
                lighting(json.get("lighting")),
                PresetValues.positive(json.get("unitDistanceMm")),
                json.find("landmarks").map(PresetJson::landmarks));
    }

    private static RenderMode mode(JsonValue json) {
        Optional<RenderMode> mode = RenderMode.withId(json.text().strip().toLowerCase(Locale.ROOT));
        json.require(
                mode.isPresent(),
                Arrays.stream(RenderMode.values())
                        .map(RenderMode::id)
                        .collect(Collectors.joining(", ", "one of ", "")));
        return mode.orElseThrow();
    }

    private static JsonObject of(Lighting lighting) {
        JsonObject json = new JsonObject();
        json.addProperty("shaded", lighting.shaded());
        json.add("ambient", Json.number(lighting.ambient()));
        json.add("diffuse", Json.number(lighting.diffuse()));
        json.add("specular", Json.number(lighting.specular()));
        json.add("specularPower", Json.number(lighting.specularPower()));
        return json;
    }

    private static Lighting lighting(JsonValue json) {
        return PresetValues.lighting(json, json.get("shaded").bool());
    }

    private static JsonObject of(Landmarks landmarks) {
        JsonObject json = new JsonObject();
        json.add("background", Json.number(landmarks.background()));
        json.add("lumen", Json.number(landmarks.lumen()));
        return json;
    }

    private static Landmarks landmarks(JsonValue json) {
        return new Landmarks(json.get("background").number(), json.get("lumen").number());
    }

    private static JsonObject of(OpacityPoint point) {
        JsonObject json = new JsonObject();
        json.add("value", Json.number(point.value()));
        json.add("opacity", Json.number(point.opacity()));
        return json;
    }

    private static OpacityPoint opacityPoint(JsonValue json) {
        return new OpacityPoint(json.get("value").number(), PresetValues.fraction(json.get("opacity")));
    }

    private static JsonObject of(ColourPoint point) {
        JsonObject json = new JsonObject();
        json.add("value", Json.number(point.value()));
        json.add("rgb", PresetValues.of(point.colour()));
        return json;
    }

    private static ColourPoint colourPoint(JsonValue json) {
        return new ColourPoint(json.get("value").number(), PresetValues.rgb(json.get("rgb")));
    }
}
