package org.vesselight.cli.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.vesselight.phantom.Stenosis;
import org.vesselight.phantom.Truth;
import org.vesselight.phantom.Vessel;
import org.vesselight.text.Json;
import org.vesselight.text.JsonFiles;
import org.vesselight.volume.Vec3;

/** The file in which a phantom's truth is stored. */
final class TruthJson {
    private static final String FORMAT = "vesselight-phantom-truth";
    private static final int VERSION = 1;

    private TruthJson() {}

    static JsonObject of(Truth truth, String kind, long seed) {
        JsonObject json = JsonFiles.header(FORMAT, VERSION);
        json.addProperty("kind", kind);
        json.addProperty("seed", seed);
        addSummary(truth, json);
        JsonObject maskVoxels = new JsonObject();
        truth.masks().forEach((name, mask) -> maskVoxels.addProperty(name, mask.count()));
        json.add("maskVoxels", maskVoxels);
        json.add("vessels", Json.array(truth.vessels(), TruthJson::vessel));
        return json;
    }

    static void addSummary(Truth truth, JsonObject json) {
        json.add("lumenValue", Json.number(truth.lumenValue()));
        json.add("backgroundValue", Json.number(truth.backgroundValue()));
        json.add("vesselShare", Json.number(truth.vesselShare()));
        json.add("stenoses", Json.array(truth.stenoses(), TruthJson::stenosis));
    }

    private static JsonElement stenosis(Stenosis stenosis) {
        JsonObject json = new JsonObject();
        json.addProperty("vessel", stenosis.vessel());
        json.add("lps", position(stenosis.lps()));
        json.add("percent", Json.number(rounded(stenosis.percent())));
        json.add("minDiameterMm", Json.number(rounded(stenosis.minDiameterMm())));
        json.add("referenceDiameterMm", Json.number(rounded(stenosis.referenceDiameterMm())));
        return json;
    }

    private static JsonElement vessel(Vessel vessel) {
        JsonObject json = new JsonObject();
        json.addProperty("name", vessel.name());
        json.add("points", Json.array(vessel.points(), TruthJson::point));
        return json;
    }

    private static JsonElement point(Vessel.Point point) {
        JsonObject json = new JsonObject();
        json.add("lps", position(point.lps()));
        json.add("radiusMm", Json.number(rounded(point.radiusMm())));
        json.add("minRadiusMm", Json.number(rounded(point.minRadiusMm())));
        return json;
    }

    private static JsonElement position(Vec3 lps) {
        return Json.numbers(rounded(lps.x()), rounded(lps.y()), rounded(lps.z()));
    }

    private static double rounded(double value) {
        return Math.round(value * 1000) / 1000.0;
    }
}
