package org.vesselight.cli.internal;

import com.google.gson.JsonObject;
import org.vesselight.grading.Analysis;
import org.vesselight.grading.Grade;
import org.vesselight.grading.GradeTable;
import org.vesselight.grading.PreparedCase;
import org.vesselight.grading.Results;
import org.vesselight.text.Json;

/** The JSON of the {@code study} commands. Scripts rely on its keys. */
final class StudyJson {
    private StudyJson() {}

    static JsonObject of(PreparedCase prepared) {
        JsonObject json = new JsonObject();
        json.addProperty("case", prepared.name());
        json.addProperty("path", prepared.images().source().path().toString());
        json.addProperty("verdict", prepared.worst().verdict().id());
        json.add("reasons", Json.strings(prepared.worst().reasons()));
        return json;
    }

    static JsonObject of(Grade.Slot slot) {
        JsonObject json = new JsonObject();
        json.addProperty("reader", slot.showing().reader());
        json.addProperty("case", slot.showing().caseName());
        json.addProperty("method", slot.showing().method());
        json.addProperty("showing", slot.showing().number());
        json.addProperty("criterion", slot.criterion());
        return json;
    }

    /** The first criterion's figures stand at the top level, and every criterion's under {@code criteria}. */
    static JsonObject of(Results results) {
        GradeTable table = results.table();
        JsonObject json = of(results.analyses().get(0));
        json.addProperty("title", table.protocol().title());
        json.add(
                "scale",
                Json.numbers(
                        table.protocol().scale().lowest(),
                        table.protocol().scale().highest()));
        json.add("readers", Json.strings(table.readers()));
        json.add("cases", Json.strings(table.cases()));
        json.addProperty("reference", results.reference());
        json.add("notes", Json.strings(table.notes()));
        json.add("criteria", Json.array(results.analyses(), StudyJson::of));
        return json;
    }

    private static JsonObject of(Analysis analysis) {
        JsonObject json = new JsonObject();
        json.add("methods", Json.array(analysis.methods(), StudyJson::of));
        json.addProperty("criterion", analysis.criterion());
        JsonObject grades = new JsonObject();
        grades.addProperty("expected", analysis.expected());
        grades.addProperty("graded", analysis.graded());
        grades.addProperty("cannotAssess", analysis.cannotAssess());
        grades.addProperty("notGraded", analysis.notGraded());
        json.add("grades", grades);
        JsonObject friedman = new JsonObject();
        friedman.addProperty("cases", analysis.friedman().cases());
        friedman.add("chiSquare", Json.number(analysis.friedman().chiSquare()));
        friedman.addProperty("df", analysis.friedman().degreesOfFreedom());
        friedman.add("p", Json.number(analysis.friedman().p()));
        json.add("friedman", friedman);
        json.add("pairs", Json.array(analysis.pairs(), StudyJson::of));
        json.add("vgc", Json.array(analysis.curves(), StudyJson::of));
        json.add("betweenReaders", Json.array(analysis.betweenReaders(), StudyJson::of));
        json.add("withinReaders", Json.array(analysis.withinReaders(), StudyJson::of));
        return json;
    }

    private static JsonObject of(Analysis.Summary summary) {
        JsonObject json = new JsonObject();
        json.addProperty("method", summary.method());
        json.addProperty("n", summary.n());
        json.add("mean", Json.number(summary.mean()));
        json.add("sd", Json.number(summary.sd()));
        json.add("q1", Json.number(summary.q1()));
        json.add("median", Json.number(summary.median()));
        json.add("q3", Json.number(summary.q3()));
        json.add("counts", Json.array(summary.counts(), count -> Json.number(count)));
        json.addProperty("cannotAssess", summary.cannotAssess());
        return json;
    }

    private static JsonObject of(Analysis.Pair pair) {
        JsonObject json = comparison(pair.method(), pair.against(), pair.area());
        json.addProperty("better", pair.better());
        json.addProperty("equal", pair.equal());
        json.addProperty("worse", pair.worse());
        json.add("w", Json.number(pair.w()));
        json.add("p", Json.number(pair.p()));
        json.add("pHolm", Json.number(pair.pHolm()));
        return json;
    }

    private static JsonObject of(Analysis.Curve curve) {
        JsonObject json = comparison(curve.method(), curve.against(), curve.area());
        json.add("interval", Json.numbers(curve.low(), curve.high()));
        json.add("points", Json.array(curve.points(), point -> Json.numbers(point.reference(), point.method())));
        return json;
    }

    private static JsonObject comparison(String method, String against, double area) {
        JsonObject json = new JsonObject();
        json.addProperty("method", method);
        json.addProperty("against", against);
        json.add("area", Json.number(area));
        return json;
    }

    private static JsonObject of(Analysis.Agreement agreement) {
        JsonObject json = new JsonObject();
        json.addProperty("reader", agreement.reader());
        json.addProperty("other", agreement.other());
        json.addProperty("n", agreement.n());
        json.add("sameShare", Json.number(agreement.sameShare()));
        json.add("kappaLinear", Json.number(agreement.linear()));
        json.add("kappaQuadratic", Json.number(agreement.quadratic()));
        return json;
    }
}
