package org.vesselight.cases;

import com.google.gson.JsonObject;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.vesselight.render.Camera;
import org.vesselight.render.Clipping;
import org.vesselight.text.Json;
import org.vesselight.text.JsonValue;
import org.vesselight.volume.Grid;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.VolumeRef;

/** The stored form of the values that cases and studies share. Readers fail as {@link JsonValue} does. */
public final class SceneJson {
    private SceneJson() {}

    public static JsonObject of(Camera camera) {
        JsonObject json = new JsonObject();
        put(json, "target", camera.target());
        put(json, "forward", camera.forward());
        put(json, "up", camera.up());
        json.addProperty("fieldMm", camera.fieldMm());
        json.addProperty("perspective", camera.perspective());
        return json;
    }

    public static Camera camera(JsonValue json) {
        return new Camera(
                json.get("target").vec3(),
                json.get("forward").vec3(),
                json.get("up").vec3(),
                json.get("fieldMm").number(),
                json.get("perspective").bool());
    }

    public static JsonObject of(Clipping clipping) {
        JsonObject json = new JsonObject();
        put(json, "cropFrom", clipping.cropFrom());
        put(json, "cropTo", clipping.cropTo());
        clipping.plane().ifPresent(plane -> {
            put(json, "planePoint", plane.point());
            put(json, "planeNormal", plane.normal());
        });
        json.addProperty("slabMm", clipping.slabMm());
        return json;
    }

    public static Clipping clipping(JsonValue json) {
        return new Clipping(
                json.get("cropFrom").vec3(),
                json.get("cropTo").vec3(),
                json.find("planePoint")
                        .map(point -> new Clipping.Plane(
                                point.vec3(), json.get("planeNormal").vec3())),
                json.get("slabMm").number());
    }

    public static JsonObject of(Grid grid) {
        JsonObject json = new JsonObject();
        json.add("size", Json.numbers(grid.nx(), grid.ny(), grid.nz()));
        put(json, "origin", grid.origin());
        put(json, "stepI", grid.stepI());
        put(json, "stepJ", grid.stepJ());
        put(json, "stepK", grid.stepK());
        return json;
    }

    public static Grid grid(JsonValue json) {
        double[] size = json.get("size").numbers(3);
        return new Grid(
                (int) size[0],
                (int) size[1],
                (int) size[2],
                json.get("origin").vec3(),
                json.get("stepI").vec3(),
                json.get("stepJ").vec3(),
                json.get("stepK").vec3());
    }

    /** Holds the path both whole and relative to the folder, so that the two may move together or apart. */
    public static JsonObject of(VolumeRef ref, Path folder) {
        JsonObject json = new JsonObject();
        Path path = ref.path().toAbsolutePath().normalize();
        Path base = folder.toAbsolutePath().normalize();
        json.addProperty("path", path.toString());
        if (path.getRoot().equals(base.getRoot())) {
            json.addProperty("relativePath", base.relativize(path).toString().replace(File.separatorChar, '/'));
        }
        json.addProperty("key", ref.key());
        ref.subtractedKey().ifPresent(key -> json.addProperty("subtractedKey", key));
        ref.slices().ifPresent(range -> json.add("slices", Json.numbers(range.first(), range.last())));
        return json;
    }

    /** Takes the relative path if something is there, and otherwise the whole one. */
    public static VolumeRef volumeRef(JsonValue json, Path folder) {
        Path path = json.find("relativePath")
                .map(relative ->
                        folder.toAbsolutePath().resolve(relative.text()).normalize())
                .filter(Files::exists)
                .orElseGet(() -> Path.of(json.get("path").text()));
        return new VolumeRef(
                path,
                json.get("key").text(),
                json.find("subtractedKey").map(JsonValue::text),
                json.find("slices").map(SceneJson::sliceRange));
    }

    private static SliceRange sliceRange(JsonValue json) {
        double[] ends = json.numbers(2);
        json.require(ends[0] >= 1 && ends[1] >= ends[0], "a first and a last slice, counted from 1");
        return new SliceRange((int) ends[0], (int) ends[1]);
    }

    static void put(JsonObject json, String key, Vec3 vector) {
        json.add(key, Json.numbers(vector.toArray()));
    }
}
