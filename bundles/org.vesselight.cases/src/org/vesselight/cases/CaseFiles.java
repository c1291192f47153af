package org.vesselight.cases;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Locale;
import org.vesselight.render.GreyWindow;
import org.vesselight.render.Ruler;
import org.vesselight.text.Json;
import org.vesselight.text.JsonFiles;
import org.vesselight.text.JsonValue;
import org.vesselight.transfer.PresetJson;
import org.vesselight.transfer.Settings;
import org.vesselight.volume.BadInputException;

/** The file of a {@link SavedCase}: versioned JSON, written atomically. Both ways throw {@link BadInputException}. */
public final class CaseFiles {
    public static final String EXTENSION = ".vcase";

    private static final String FORMAT = "vesselight-case";
    private static final int VERSION = 1;

    private CaseFiles() {}

    public static boolean hasCaseName(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    public static void write(SavedCase saved, Path file) {
        JsonObject json = JsonFiles.header(FORMAT, VERSION);
        json.add("volume", SceneJson.of(saved.images().ref(), folderOf(file)));
        json.addProperty("contentHash", saved.images().contentHash());
        json.add("grid", SceneJson.of(saved.images().grid()));
        json.addProperty("method", saved.method());
        JsonObject settings = new JsonObject();
        saved.settings().values().forEach(settings::addProperty);
        json.add("settings", settings);
        json.add("preset", PresetJson.of(saved.preset()));
        add(saved.viewpoint(), json);
        json.add("rulers", Json.array(saved.rulers(), CaseFiles::toJson));
        json.addProperty("notes", saved.notes());
        JsonObject sections = new JsonObject();
        saved.sections().forEach(sections::add);
        json.add("sections", sections);
        JsonFiles.write(file, json);
    }

    public static SavedCase read(Path file) {
        return JsonFiles.read(file, json -> {
            json.version(FORMAT, VERSION);
            return new SavedCase(
                    new SavedCase.Images(
                            SceneJson.volumeRef(json.get("volume"), folderOf(file)),
                            json.get("contentHash").text(),
                            SceneJson.grid(json.get("grid"))),
                    json.get("method").text(),
                    new Settings(json.get("settings").members(JsonValue::text)),
                    PresetJson.preset(json.get("preset")),
                    viewpoint(json),
                    json.get("rulers")
                            .list(ruler -> new Ruler(
                                    ruler.get("from").vec3(), ruler.get("to").vec3())),
                    json.get("notes").text(),
                    json.get("sections").members(JsonValue::object));
        });
    }

    private static void add(SavedCase.Viewpoint viewpoint, JsonObject json) {
        json.add("camera", SceneJson.of(viewpoint.camera()));
        json.add("clipping", SceneJson.of(viewpoint.clipping()));
        SceneJson.put(json, "crosshair", viewpoint.crosshair());
        viewpoint.greyWindow().ifPresent(window -> {
            json.addProperty("windowLevel", window.level());
            json.addProperty("windowWidth", window.width());
        });
    }

    private static SavedCase.Viewpoint viewpoint(JsonValue json) {
        return new SavedCase.Viewpoint(
                SceneJson.camera(json.get("camera")),
                SceneJson.clipping(json.get("clipping")),
                json.get("crosshair").vec3(),
                json.find("windowLevel")
                        .map(level -> new GreyWindow(
                                level.number(), json.get("windowWidth").number())));
    }

    private static JsonObject toJson(Ruler ruler) {
        JsonObject json = new JsonObject();
        SceneJson.put(json, "from", ruler.from());
        SceneJson.put(json, "to", ruler.to());
        return json;
    }

    private static Path folderOf(Path file) {
        return file.toAbsolutePath().getParent();
    }
}
