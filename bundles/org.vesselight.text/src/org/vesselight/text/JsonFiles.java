package org.vesselight.text;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.function.Function;
import org.vesselight.volume.AtomicFiles;
import org.vesselight.volume.BadInputException;

/** JSON files, read with clear errors and written atomically. Both throw {@link BadInputException}. */
public final class JsonFiles {
    private JsonFiles() {}

    /** A new object that starts with its format's name and version. */
    public static JsonObject header(String format, int version) {
        JsonObject json = new JsonObject();
        json.addProperty("format", format);
        json.addProperty("version", version);
        return json;
    }

    /** An {@link IllegalArgumentException} from the reader becomes the reason. */
    public static <T> T read(Path file, Function<JsonValue, T> reader) {
        String text = TextFiles.read(file);
        try {
            return reader.apply(JsonValue.parse(text));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(file, String.valueOf(e.getMessage()), e);
        }
    }

    public static void write(Path file, JsonElement json) {
        AtomicFiles.writeString(
                file,
                new GsonBuilder()
                                .setPrettyPrinting()
                                .disableHtmlEscaping()
                                .create()
                                .toJson(json) + "\n");
    }
}
