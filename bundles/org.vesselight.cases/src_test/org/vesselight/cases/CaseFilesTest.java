package org.vesselight.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.render.Camera;
import org.vesselight.render.Clipping;
import org.vesselight.render.GreyWindow;
import org.vesselight.render.Ruler;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.RenderMode;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Grid;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.VolumeRef;

class CaseFilesTest {
    @TempDir
    Path folder;

    static SavedCase sample(Path images) {
        Grid grid = Grid.axial(4, 5, 6, new Vec3(0.5, 0.5, 2));
        JsonObject section = new JsonObject();
        section.addProperty("threshold", 310);
        return new SavedCase(
                new SavedCase.Images(
                        new VolumeRef(images, "arterial", Optional.of("mask"), Optional.of(new SliceRange(2, 7))),
                        "0f".repeat(32),
                        grid),
                "ml-vrt",
                Settings.DEFAULTS.with("rule", "5"),
                Preset.of("Tuned", TransferFunction.thesisRamp(new Breakpoints(120, 480)))
                        .withMode(RenderMode.SLAB_MIP),
                new SavedCase.Viewpoint(
                        new Camera(new Vec3(1, 2, 3), new Vec3(0.6, 0.8, 0), Vec3.SUPERIOR, 250, true),
                        new Clipping(
                                new Vec3(0.1, 0, 0),
                                new Vec3(1, 0.9, 1),
                                Optional.of(new Clipping.Plane(Vec3.ZERO, Vec3.LEFT)),
                                12),
                        new Vec3(4, 5, 6),
                        Optional.of(new GreyWindow(300, 600))),
                List.of(new Ruler(Vec3.ZERO, new Vec3(3, 4, 0))),
                "Vänster njurartär <50 %>\n\"second line\"",
                Map.of("org.example", section));
    }

    private Path fixture(String name) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("fixtures/" + name)) {
            return Files.write(folder.resolve(name), in.readAllBytes());
        }
    }

    @Test
    void version1OpensWhole() throws IOException {
        Path images = Files.createDirectory(folder.resolve("scan"));
        assertEquals(sample(images), CaseFiles.read(fixture("version-1.vcase")));
    }

    @Test
    void aCaseThatMovesAloneStillFindsItsImages() throws IOException {
        SavedCase saved = sample(Files.createDirectory(folder.resolve("scan")));
        CaseFiles.write(saved, folder.resolve("a.vcase"));
        Path moved = Files.move(
                folder.resolve("a.vcase"),
                Files.createDirectory(folder.resolve("elsewhere")).resolve("a.vcase"));
        assertEquals(saved, CaseFiles.read(moved));
    }

    @Test
    void aLaterVersionIsRefusedByName() throws IOException {
        Path file = fixture("version-1.vcase");
        Files.writeString(file, Files.readString(file).replaceFirst("\"version\": 1", "\"version\": 2"));
        assertEquals(
                file + ": it has format version 2, and this Vesselight reads up to 1",
                assertThrows(BadInputException.class, () -> CaseFiles.read(file))
                        .getMessage());
    }

    @Test
    void aMirroredCopyIsNotTheSameVolume() {
        SavedCase.Images images = sample(folder).images();
        Grid grid = images.grid();
        Grid mirrored = new Grid(4, 5, 6, grid.toPatient(3, 0, 0), grid.stepI().times(-1), grid.stepJ(), grid.stepK());
        assertTrue(images.sameVoxels(sample(folder.resolve("moved")).images()));
        assertFalse(images.sameVoxels(new SavedCase.Images(images.ref(), images.contentHash(), mirrored)));
    }
}
