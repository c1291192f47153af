package org.vesselight.cli.internal.batch;

import com.google.gson.JsonObject;
import java.util.List;
import org.vesselight.text.Json;
import org.vesselight.text.JsonValue;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Tissue;

/** What the work on one volume gave; the part of a row that is costly to make. */
record Outcome(
        String method,
        String verdict,
        List<String> reasons,
        Tissue background,
        Tissue vessel,
        Breakpoints breakpoints) {
    static Outcome of(Estimate estimate) {
        return new Outcome(
                estimate.method(),
                estimate.verdict().id(),
                estimate.reasons(),
                estimate.background(),
                estimate.vessel(),
                estimate.breakpoints());
    }

    static Outcome read(JsonValue json) {
        double[] ends = json.get("breakpoints").numbers(2);
        return new Outcome(
                json.get("method").text(),
                json.get("verdict").text(),
                json.get("reasons").list(JsonValue::text),
                tissue(json.get("background")),
                tissue(json.get("vessel")),
                new Breakpoints(ends[0], ends[1]));
    }

    void addTo(JsonObject json) {
        json.addProperty("method", method);
        json.addProperty("verdict", verdict);
        json.add("reasons", Json.strings(reasons));
        json.add("background", toJson(background));
        json.add("vessel", toJson(vessel));
        json.add("breakpoints", Json.numbers(breakpoints.low(), breakpoints.high()));
    }

    private static JsonObject toJson(Tissue tissue) {
        JsonObject json = new JsonObject();
        json.add("mean", Json.number(tissue.mean()));
        json.add("sd", Json.number(tissue.sd()));
        return json;
    }

    private static Tissue tissue(JsonValue json) {
        return new Tissue(
                json.find("mean").map(JsonValue::number).orElse(Double.NaN),
                json.find("sd").map(JsonValue::number).orElse(Double.NaN));
    }
}
