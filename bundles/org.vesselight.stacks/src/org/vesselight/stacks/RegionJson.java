package org.vesselight.stacks;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.vesselight.render.LabelLayer;
import org.vesselight.render.SlicePlane;
import org.vesselight.text.Json;
import org.vesselight.text.JsonFiles;
import org.vesselight.text.JsonValue;
import org.vesselight.transfer.Rgb;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.Vec3;

/** The stored form of regions. It holds how each was picked, and not its voxels. */
public final class RegionJson {
    /** Each needs a label of a {@link LabelLayer}. */
    public static final int MAX_REGIONS = 64;

    private static final String FORMAT = "vesselight-regions";
    private static final int VERSION = 1;

    private RegionJson() {}

    public static JsonObject of(List<Region> regions) {
        JsonObject json = JsonFiles.header(FORMAT, VERSION);
        json.add("regions", Json.array(regions, RegionJson::of));
        return json;
    }

    /** @throws IllegalArgumentException if the JSON is faulty */
    public static List<Region> regions(JsonValue json) {
        json.version(FORMAT, VERSION);
        List<Region> regions = json.get("regions").list(RegionJson::region);
        json.get("regions").require(regions.size() <= MAX_REGIONS, "at most " + MAX_REGIONS + " regions");
        return regions;
    }

    public static JsonObject of(Cylinder cylinder) {
        JsonObject json = new JsonObject();
        json.add("axis", Json.numbers(cylinder.axis().toArray()));
        json.add("centre", Json.numbers(cylinder.centre().toArray()));
        json.add("radiusMm", Json.number(cylinder.radiusMm()));
        json.add("heightMm", Json.number(cylinder.heightMm()));
        return json;
    }

    private static JsonElement of(Region region) {
        JsonObject json = new JsonObject();
        json.addProperty("name", region.look().name());
        json.addProperty("layout", region.spec().layout().id());
        region.spec().cylinder().ifPresent(cylinder -> json.add("cylinder", of(cylinder)));
        json.addProperty("interpolated", region.spec().interpolated());
        json.add(
                "range",
                Json.numbers(region.selection().low(), region.selection().high()));
        region.selection()
                .slices()
                .ifPresent(slices -> json.add("slices", Json.numbers(slices.first(), slices.last())));
        json.addProperty("cleanUp", region.cleanUp().id());
        Rgb colour = region.look().colour();
        json.add("rgb", Json.numbers(colour.red(), colour.green(), colour.blue()));
        json.add("opacity", Json.number(region.look().opacity()));
        json.addProperty("visible", region.look().visible());
        return json;
    }

    private static Region region(JsonValue json) {
        StackSpec spec = new StackSpec(
                oneOf(json.get("layout"), StackLayout.values(), StackLayout::id),
                json.find("cylinder").map(RegionJson::cylinder),
                json.get("interpolated").bool());
        double[] range = json.get("range").numbers(2);
        double[] rgb = json.get("rgb").numbers(3);
        json.get("rgb")
                .require(
                        Arrays.stream(rgb).allMatch(channel -> channel >= 0 && channel <= 1),
                        "three numbers from 0 to 1");
        return new Region(
                spec,
                new Selection(range[0], range[1], json.find("slices").map(RegionJson::slices)),
                oneOf(json.get("cleanUp"), CleanUp.values(), CleanUp::id),
                new Region.Look(
                        json.get("name").text(),
                        new Rgb(rgb[0], rgb[1], rgb[2]),
                        json.get("opacity").number(),
                        json.get("visible").bool()));
    }

    private static SliceRange slices(JsonValue json) {
        double[] ends = json.numbers(2);
        json.require(ends[0] >= 1 && ends[0] <= ends[1], "a first and a last slice, counted from 1");
        return new SliceRange((int) ends[0], (int) ends[1]);
    }

    private static Cylinder cylinder(JsonValue json) {
        Vec3 axis = json.get("axis").vec3();
        Optional<SlicePlane> plane = Arrays.stream(SlicePlane.values())
                .filter(any -> any.normal().equals(axis))
                .findFirst();
        json.get("axis").require(plane.isPresent(), "the x, y or z axis");
        return new Cylinder(
                plane.orElseThrow(),
                json.get("centre").vec3(),
                json.get("radiusMm").number(),
                json.get("heightMm").number());
    }

    private static <T> T oneOf(JsonValue json, T[] choices, Function<T, String> id) {
        List<String> ids = Arrays.stream(choices).map(id).toList();
        json.require(ids.contains(json.text()), "one of " + ids);
        return choices[ids.indexOf(json.text())];
    }
}
