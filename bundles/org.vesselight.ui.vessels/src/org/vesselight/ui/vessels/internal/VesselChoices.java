package org.vesselight.ui.vessels.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.OptionalDouble;
import org.vesselight.text.Json;
import org.vesselight.text.JsonFiles;
import org.vesselight.text.JsonValue;
import org.vesselight.vessels.DiameterColouring;
import org.vesselight.vessels.DiameterMeasure;
import org.vesselight.vessels.DiameterPalette;
import org.vesselight.vessels.DistanceMetric;
import org.vesselight.vessels.Labelled;
import org.vesselight.vessels.NoiseFilter;
import org.vesselight.vessels.ReferenceRule;
import org.vesselight.vessels.StenosisSettings;
import org.vesselight.vessels.StructureEdit;
import org.vesselight.vessels.VesselSettings;
import org.vesselight.volume.Vec3;

/**
 * Everything that the user has set for the vessels of a case, and its stored form.
 *
 * @param coloured whether the 3D and slice views show the result
 */
record VesselChoices(VesselSettings finding, DiameterColouring colouring, StenosisSettings grading, boolean coloured) {
    static final VesselChoices DEFAULTS =
            new VesselChoices(VesselSettings.DEFAULTS, DiameterColouring.DEFAULTS, StenosisSettings.DEFAULTS, true);
    private static final String FORMAT = "vesselight-vessels";
    private static final int VERSION = 1;

    VesselChoices withFinding(VesselSettings value) {
        return new VesselChoices(value, colouring, grading, coloured);
    }

    VesselChoices withColouring(DiameterColouring value) {
        return new VesselChoices(finding, value, grading, coloured);
    }

    VesselChoices withGrading(StenosisSettings value) {
        return new VesselChoices(finding, colouring, value, coloured);
    }

    VesselChoices withColoured(boolean on) {
        return new VesselChoices(finding, colouring, grading, on);
    }

    JsonObject toJson() {
        JsonObject json = JsonFiles.header(FORMAT, VERSION);
        json.addProperty("filter", finding.filter().id());
        finding.threshold().ifPresent(value -> json.addProperty("threshold", value));
        json.addProperty("vesselness", finding.vesselness());
        json.add(
                "edits",
                Json.array(finding.edits(), edit -> placed(edit.lps(), "keep", new JsonPrimitive(edit.keep()))));
        json.addProperty("coloured", coloured);
        json.addProperty("measure", colouring.measure().id());
        json.addProperty("metric", colouring.metric().id());
        json.addProperty("palette", colouring.palette().id());
        colouring.maxMm().ifPresent(value -> json.addProperty("maxMm", value));
        colouring.highlightMm().ifPresent(value -> json.addProperty("highlightMm", value));
        colouring.opacity().ifPresent(value -> json.addProperty("opacity", value));
        json.addProperty("reference", grading.rule().id());
        json.addProperty("minPercent", grading.leastPercent());
        json.add(
                "references",
                Json.array(
                        grading.references(), own -> placed(own.lps(), "diameterMm", Json.number(own.diameterMm()))));
        return json;
    }

    /** @throws IllegalArgumentException if the section is faulty */
    static VesselChoices of(JsonValue json) {
        json.version(FORMAT, VERSION);
        return new VesselChoices(
                new VesselSettings(
                        Labelled.withId(NoiseFilter.class, json.get("filter").text()),
                        optional(json, "threshold"),
                        json.get("vesselness").bool(),
                        json.get("edits")
                                .list(edit -> new StructureEdit(
                                        edit.get("lps").vec3(), edit.get("keep").bool()))),
                new DiameterColouring(
                        Labelled.withId(
                                DiameterMeasure.class, json.get("measure").text()),
                        Labelled.withId(DistanceMetric.class, json.get("metric").text()),
                        Labelled.withId(
                                DiameterPalette.class, json.get("palette").text()),
                        optional(json, "maxMm"),
                        optional(json, "highlightMm"),
                        optional(json, "opacity")),
                new StenosisSettings(
                        Labelled.withId(
                                ReferenceRule.class, json.get("reference").text()),
                        json.get("minPercent").number(),
                        json.get("references")
                                .list(own -> new StenosisSettings.Reference(
                                        own.get("lps").vec3(),
                                        own.get("diameterMm").number()))),
                json.get("coloured").bool());
    }

    private static JsonObject placed(Vec3 lps, String key, JsonElement value) {
        JsonObject json = new JsonObject();
        json.add("lps", Json.numbers(lps.toArray()));
        json.add(key, value);
        return json;
    }

    private static OptionalDouble optional(JsonValue json, String key) {
        return json.find(key).stream().mapToDouble(JsonValue::number).findFirst();
    }
}
