package org.vesselight.vessels;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.vesselight.text.CsvFiles;
import org.vesselight.text.Json;
import org.vesselight.volume.Vec3;

/** An analysis as JSON and CSV. Lengths are rounded to a thousandth of a millimetre. */
public final class VesselReport {
    private VesselReport() {}

    public static JsonObject json(VesselAnalysis analysis, List<Stenosis> stenoses) {
        JsonObject json = new JsonObject();
        json.add("threshold", Json.number(analysis.threshold()));
        json.add("warnings", Json.strings(analysis.warnings()));
        json.add("segments", Json.array(analysis.segments(), VesselReport::json));
        json.add("stenoses", Json.array(stenoses, VesselReport::json));
        return json;
    }

    public static JsonObject json(Stenosis stenosis) {
        JsonObject json = new JsonObject();
        json.add("lps", position(stenosis.throat().lps()));
        json.add("percent", Json.number(rounded(stenosis.percent())));
        json.add("minDiameterMm", Json.number(rounded(stenosis.throat().minDiameterMm())));
        json.add("meanDiameterMm", Json.number(rounded(stenosis.throat().meanDiameterMm())));
        json.add("referenceDiameterMm", Json.number(rounded(stenosis.referenceDiameterMm())));
        json.add("lengthMm", Json.number(rounded(stenosis.lengthMm())));
        json.addProperty("vessel", stenosis.vessel());
        json.add("distanceMm", Json.number(rounded(stenosis.throat().distanceMm())));
        json.addProperty("uncertain", stenosis.uncertain());
        return json;
    }

    private static JsonObject json(Segment segment) {
        JsonObject json = new JsonObject();
        json.addProperty("id", segment.id());
        json.add(
                "parent",
                segment.parent().isPresent()
                        ? new JsonPrimitive(segment.parent().getAsInt())
                        : JsonNull.INSTANCE);
        json.addProperty("vessel", segment.vessel());
        json.add("points", Json.array(segment.points(), VesselReport::json));
        return json;
    }

    private static JsonObject json(CentrelinePoint point) {
        JsonObject json = new JsonObject();
        json.add("lps", position(point.lps()));
        json.add("minDiameterMm", Json.number(rounded(point.minDiameterMm())));
        json.add("meanDiameterMm", Json.number(rounded(point.meanDiameterMm())));
        json.add("distanceMm", Json.number(rounded(point.distanceMm())));
        json.addProperty("measured", point.measured());
        json.addProperty("uncertain", point.uncertain());
        return json;
    }

    /** A row for each stenosis, written atomically. */
    public static void writeStenoses(List<Stenosis> stenoses, Path file) {
        List<List<Object>> rows = new ArrayList<>();
        for (Stenosis stenosis : stenoses) {
            rows.add(row(
                    stenosis.throat(),
                    rows.size() + 1,
                    stenosis.vessel(),
                    rounded(stenosis.percent()),
                    rounded(stenosis.referenceDiameterMm()),
                    rounded(stenosis.lengthMm()),
                    stenosis.uncertain()));
        }
        CsvFiles.write(
                file, header("rank", "vessel", "percent", "reference_diameter_mm", "length_mm", "uncertain"), rows);
    }

    /** A row for each centreline point, written atomically. */
    public static void writeCentrelines(VesselAnalysis analysis, Path file) {
        List<List<Object>> rows = new ArrayList<>();
        for (Segment segment : analysis.segments()) {
            Object parent = segment.parent().isPresent() ? segment.parent().getAsInt() : "";
            segment.points()
                    .forEach(point -> rows.add(
                            row(point, segment.id(), parent, segment.vessel(), point.measured(), point.uncertain())));
        }
        CsvFiles.write(file, header("segment", "parent_segment", "vessel", "measured", "uncertain"), rows);
    }

    private static List<String> header(String... first) {
        return Stream.concat(
                        Stream.of(first),
                        Stream.of(
                                "min_diameter_mm",
                                "mean_diameter_mm",
                                "distance_mm",
                                "left_mm",
                                "posterior_mm",
                                "superior_mm"))
                .toList();
    }

    private static List<Object> row(CentrelinePoint point, Object... first) {
        List<Object> row = new ArrayList<>(List.of(first));
        Collections.addAll(
                row,
                rounded(point.minDiameterMm()),
                rounded(point.meanDiameterMm()),
                rounded(point.distanceMm()),
                rounded(point.lps().x()),
                rounded(point.lps().y()),
                rounded(point.lps().z()));
        return row;
    }

    private static JsonArray position(Vec3 lps) {
        return Json.numbers(rounded(lps.x()), rounded(lps.y()), rounded(lps.z()));
    }

    private static double rounded(double value) {
        return Math.round(value * 1000) / 1000.0;
    }
}
