package org.vesselight.text;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.function.Function;

/** Shorthand for building JSON. JSON has no NaN or infinity, so they become null. */
public final class Json {
    private Json() {}

    public static JsonElement number(double value) {
        if (!Double.isFinite(value)) {
            return JsonNull.INSTANCE;
        }
        return Math.abs(value) < 1e15 && value == (long) value
                ? new JsonPrimitive((long) value)
                : new JsonPrimitive(value);
    }

    public static JsonArray numbers(double... values) {
        JsonArray array = new JsonArray();
        for (double value : values) {
            array.add(number(value));
        }
        return array;
    }

    public static JsonArray strings(Collection<String> texts) {
        return array(texts, JsonPrimitive::new);
    }

    public static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> toJson) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(toJson.apply(item)));
        return array;
    }
}
