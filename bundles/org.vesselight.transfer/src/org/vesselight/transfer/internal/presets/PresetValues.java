package org.vesselight.transfer.internal.presets;

import com.google.gson.JsonArray;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.vesselight.text.Json;
import org.vesselight.text.JsonValue;
import org.vesselight.transfer.Lighting;
import org.vesselight.transfer.Rgb;
import org.vesselight.transfer.TransferFunction;

/** The checked values that JSON presets of every format are made of. Readers fail as {@link JsonValue} does. */
public final class PresetValues {
    /** The limit on a curve in a file. */
    static final int MOST_POINTS = 4096;

    private PresetValues() {}

    /** The intensities of all opacity and colour points. */
    static DoubleSummaryStatistics intensities(TransferFunction function) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        function.opacity().forEach(point -> range.accept(point.value()));
        function.colours().forEach(point -> range.accept(point.value()));
        return range;
    }

    public static Lighting lighting(JsonValue json, boolean shaded) {
        return new Lighting(
                shaded,
                notNegative(json.get("ambient")),
                notNegative(json.get("diffuse")),
                notNegative(json.get("specular")),
                notNegative(json.get("specularPower")));
    }

    public static <T> List<T> points(JsonValue json, Function<JsonValue, T> reader) {
        List<T> points = json.list(reader);
        json.require(!points.isEmpty() && points.size() <= MOST_POINTS, "a list of 1 to " + MOST_POINTS + " points");
        return points;
    }

    public static double fraction(JsonValue json) {
        double number = json.number();
        json.require(number >= 0 && number <= 1, "a number from 0 to 1");
        return number;
    }

    public static double positive(JsonValue json) {
        json.require(json.number() > 0, "a number above 0");
        return json.number();
    }

    private static double notNegative(JsonValue json) {
        json.require(json.number() >= 0, "a number from 0 up");
        return json.number();
    }

    public static Rgb rgb(JsonValue json) {
        List<Double> channels = json.list(PresetValues::fraction);
        json.require(channels.size() == 3, "a list of 3 numbers");
        return new Rgb(channels.get(0), channels.get(1), channels.get(2));
    }

    public static JsonArray of(Rgb colour) {
        return Json.numbers(colour.red(), colour.green(), colour.blue());
    }
}
