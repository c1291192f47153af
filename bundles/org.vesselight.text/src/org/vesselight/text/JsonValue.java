package org.vesselight.text;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.vesselight.volume.Vec3;

/**
 * Reads JSON whose shape is not yet trusted. A fault is an {@link IllegalArgumentException} that names its place, such
 * as {@code opacity[2].value must be a number}; {@link JsonFiles#read} adds the file's name.
 */
public final class JsonValue {
    private final JsonElement element;
    private final String place;

    private JsonValue(JsonElement element, String place) {
        this.element = element;
        this.place = place;
    }

    public static JsonValue of(JsonElement element) {
        return new JsonValue(element, "");
    }

    public static JsonValue parse(String text) {
        try {
            return of(JsonParser.parseString(text));
        } catch (JsonParseException e) {
            String where =
                    String.valueOf(e.getMessage()).replaceFirst("(?s)^.*?( at line \\d+ column \\d+).*$|^.*$", "$1");
            throw new IllegalArgumentException("it is not valid JSON" + where, e);
        }
    }

    public JsonElement element() {
        return element;
    }

    public JsonValue get(String key) {
        return find(key).orElseThrow(() -> new IllegalArgumentException(placeOf(key) + " is missing"));
    }

    /** Empty if the member is missing or null. */
    public Optional<JsonValue> find(String key) {
        JsonElement member = object().get(key);
        return member == null || member.isJsonNull()
                ? Optional.empty()
                : Optional.of(new JsonValue(member, placeOf(key)));
    }

    public JsonObject object() {
        require(element.isJsonObject(), "an object");
        return element.getAsJsonObject();
    }

    public <T> List<T> list(Function<JsonValue, T> reader) {
        require(element.isJsonArray(), "a list");
        List<T> items = new ArrayList<>();
        for (JsonElement item : element.getAsJsonArray()) {
            items.add(reader.apply(new JsonValue(item, place + "[" + items.size() + "]")));
        }
        return List.copyOf(items);
    }

    public <T> Map<String, T> members(Function<JsonValue, T> reader) {
        Map<String, T> members = new LinkedHashMap<>();
        object().keySet().forEach(key -> members.put(key, reader.apply(get(key))));
        return members;
    }

    public double number() {
        require(
                element instanceof JsonPrimitive primitive
                        && primitive.isNumber()
                        && Double.isFinite(primitive.getAsDouble()),
                "a number");
        return element.getAsDouble();
    }

    public int integer() {
        double number = number();
        require(number == (int) number, "a whole number");
        return (int) number;
    }

    public boolean bool() {
        require(element instanceof JsonPrimitive primitive && primitive.isBoolean(), "true or false");
        return element.getAsBoolean();
    }

    public String text() {
        require(element instanceof JsonPrimitive primitive && primitive.isString(), "text");
        return element.getAsString();
    }

    public double[] numbers(int count) {
        double[] numbers = list(JsonValue::number).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        require(numbers.length == count, "a list of " + count + " numbers");
        return numbers;
    }

    public Vec3 vec3() {
        double[] numbers = numbers(3);
        return new Vec3(numbers[0], numbers[1], numbers[2]);
    }

    /** Checks the {@code format} and {@code version} members that {@link JsonFiles#header} writes; returns the version. */
    public int version(String format, int newest) {
        if (!element.isJsonObject()
                || find("format")
                        .filter(name -> name.element.equals(new JsonPrimitive(format)))
                        .isEmpty()) {
            throw new IllegalArgumentException("it is not a " + format + " file");
        }
        int version = get("version").integer();
        if (version < 1 || version > newest) {
            throw new IllegalArgumentException(
                    "it has format version " + version + ", and this Vesselight reads up to " + newest);
        }
        return version;
    }

    /** Throws "PLACE must be EXPECTED" unless the condition holds. */
    public void require(boolean condition, String expected) {
        if (!condition) {
            throw new IllegalArgumentException((place.isEmpty() ? "the content" : place) + " must be " + expected);
        }
    }

    private String placeOf(String key) {
        return place.isEmpty() ? key : place + "." + key;
    }
}
