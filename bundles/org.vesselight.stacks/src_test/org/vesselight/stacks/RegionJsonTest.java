package org.vesselight.stacks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.vesselight.render.SlicePlane;
import org.vesselight.text.JsonValue;
import org.vesselight.transfer.Rgb;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.Vec3;

class RegionJsonTest {
    @Test
    void version1IsReadAndWrittenAlike() throws IOException {
        StackSpec spec = new StackSpec(
                StackLayout.RADIAL,
                Optional.of(new Cylinder(SlicePlane.AXIAL, new Vec3(72, 23, 62), 40, 120.5)),
                false);
        Region kidney = new Region(
                spec,
                new Selection(197.5, 281.5, Optional.of(new SliceRange(3, 80))),
                CleanUp.SMOOTH,
                new Region.Look("Left kidney", new Rgb(1, 0.5, 0), 0.05, true));
        assertEquals(List.of(kidney), RegionJson.regions(JsonValue.parse(version1())));
        assertEquals(JsonValue.parse(version1()).element(), RegionJson.of(List.of(kidney)));
    }

    @Test
    void faultsAreRefused() throws IOException {
        String[][] edits = {
            {"\"version\": 1", "\"version\": 2"},
            {"radial", "spiral"},
            {"[0, 0, 1]", "[0, 1, 1]"},
            {"[3, 80]", "[0, 80]"},
            {"0.05", "7"},
            {"197.5", "300"},
            {"\"cylinder\"", "\"other\""}
        };
        for (String[] edit : edits) {
            JsonValue faulty = JsonValue.parse(version1().replace(edit[0], edit[1]));
            assertThrows(IllegalArgumentException.class, () -> RegionJson.regions(faulty), edit[1]);
        }
    }

    private String version1() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("fixtures/regions-v1.json")) {
            return new String(in.readAllBytes());
        }
    }
}
