package org.vesselight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.cases.CaseFiles;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.phantom.RenalPhantom;
import org.vesselight.render.Renderers;
import org.vesselight.render.Ruler;
import org.vesselight.render.Scene;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.CaseOpener;
import org.vesselight.workbench.Services;

/** A case from opening to closing: saving, reopening, failing to open, and what is left behind. */
class CaseLifeTest {
    @TempDir
    Path folder;

    private Path scan;

    @BeforeEach
    void openAScan() {
        scan = write("scan.nii", 1);
        Cases.open(scan);
    }

    @AfterEach
    void close() {
        Cases.close();
    }

    private Path write(String name, int seed) {
        VolumeFiles.write(
                RenalPhantom.standard()
                        .withSize(96, 96, 32)
                        .withSeed(seed)
                        .generate()
                        .volume(),
                folder.resolve(name));
        return folder.resolve(name);
    }

    private static void request(Path path) {
        Ui.run(() -> Services.get(CaseOpener.class).open(path));
    }

    private Path caseFile() {
        return Cases.write(
                folder.resolve("work.vcase"), "a-method-that-is-gone", Map.of("org.example.absent", new JsonObject()));
    }

    @Test
    void aSavedCaseReopensToTheSameScene() {
        Path file = caseFile();
        Cases.open(file);
        CaseModel model = Ui.model();
        Ui.run(() -> {
            model.camera().update(camera -> camera.orbited(new Vec3(1, 2, 3), 0.7));
            model.preset()
                    .update(preset -> preset.withFunction(preset.function().rescaled(1.1, -5)));
            model.rulers().set(List.of(new Ruler(Vec3.ZERO, Vec3.LEFT)));
        });
        Ui.showView("org.vesselight.views.notes");
        Input.click(Ui.named(Text.class, "notes"));
        Input.type("narrow");
        Scene saved = model.scene().orElseThrow();
        Input.press(SWT.CTRL, 's');
        Ui.waitUntil("the notes are saved", () -> CaseFiles.read(file).notes().equals("narrow"));
        Ui.settle();
        Ui.showView("org.vesselight.views.slices");

        Cases.open(file);
        assertEquals(saved.preset(), model.preset().get());
        assertEquals(saved.camera(), model.camera().get());
        assertEquals(1, model.rulers().get().size());
        assertEquals("narrow", model.notes().get());
        assertTrue(CaseFiles.read(file).sections().containsKey("org.example.absent"));
    }

    @Test
    void aBadFileIsNamedAndTheOpenCaseStays() throws IOException {
        Volume before = Ui.model().volume().orElseThrow();
        request(Files.write(folder.resolve("cut.nii"), Arrays.copyOf(Files.readAllBytes(scan), 5000)));
        Ui.labelContaining("cut.nii");
        Input.click(Ui.button("OK"));
        assertSame(before, Ui.model().volume().orElseThrow());
    }

    @Test
    void unsavedWorkIsNotDroppedWithoutAsking() {
        Ui.run(() -> Ui.model().notes().set("unsaved"));
        request(write("other.nii", 2));
        Ui.labelContaining("not saved");
        Input.click(Ui.button("Cancel"));
        Ui.settle();
        assertEquals("unsaved", Ui.model().notes().get());
    }

    @Test
    void changedImagesAreNoticed() {
        Path file = caseFile();
        write("scan.nii", 2);
        Cases.close();
        request(file);
        Ui.labelContaining("are not the ones");
        Input.click(Ui.button("Cancel"));
        Ui.settle();
        assertTrue(Ui.model().volume().isEmpty());
    }

    @Test
    void twentyCasesLeaveNothingBehind() {
        Path other = write("other.nii", 2);
        Cases.close();
        // Other tests keep volumes in constants, and the renderers rightly keep data for those.
        int heldByOtherTests = cachedVolumesAtRest();
        liveGraphics();
        Cases.open(other);
        int controls = Ui.all(Control.class).size();
        int graphics = liveGraphics();
        List<WeakReference<Volume>> opened = new ArrayList<>();
        for (int round = 0; round < 20; round++) {
            Cases.open(round % 2 == 0 ? scan : other);
            opened.add(new WeakReference<>(Ui.model().volume().orElseThrow()));
        }
        assertEquals(controls, Ui.all(Control.class).size());
        // A frame or a slice may be between two paints at either count.
        assertEquals(graphics, liveGraphics(), 4);
        Cases.close();
        Ui.waitUntil("every volume and texture is released", () -> {
            System.gc();
            return opened.stream().allMatch(volume -> volume.get() == null)
                    && Services.get(Renderers.class).cachedVolumes() <= heldByOtherTests;
        });
    }

    private static int cachedVolumesAtRest() {
        for (int round = 0; round < 3; round++) {
            System.gc();
            Ui.settle();
        }
        return Ui.call(() -> Services.get(Renderers.class).cachedVolumes());
    }

    /** Counts the images, fonts and other handles that were made since tracking began and are not yet disposed. */
    private static int liveGraphics() {
        return Ui.call(() -> {
            if (!Ui.display().isTracking()) {
                Ui.display().setTracking(true);
            }
            return (int) Arrays.stream(Ui.display().getDeviceData().objects)
                    .filter(handle -> !(handle instanceof Color))
                    .count();
        });
    }
}
