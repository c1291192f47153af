package org.vesselight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.phantom.AsymmetricPhantom;
import org.vesselight.render.Camera;
import org.vesselight.render.Clipping;
import org.vesselight.render.StandardView;
import org.vesselight.transfer.Verdict;
import org.vesselight.volume.Vec3;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.PointerTool;

class VolumeViewTest {
    private final ViewerPage page = new ViewerPage();
    private final CaseModel model = page.model;

    @AfterEach
    void closeTheCase() {
        Ui.run(model::close);
    }

    @Test
    void leftIsOnTheRightUntilThePatientIsTurnedRound() {
        Point right = page.inVolume(ViewerPage.LEFT_BALL);
        assertTrue(right.x > Ui.call(page.volume::getSize).x / 2);
        assertTrue(ViewerPage.colourAt(page.volume, right).red > 60);
        Input.clickTool("From Behind");
        Ui.waitUntil("the ball changes sides", () -> ViewerPage.colourAt(page.volume, right).red == 0);

        Input.drag(page.volume, new Point(40, 100), new Point(140, 100));
        Ui.waitUntil(
                "the drag turns the camera",
                () -> Math.abs(model.camera().get().forward().x()) > 0.1);
        ViewerPage.press(page.volume, SWT.HOME);
        Ui.waitUntil(
                "the camera is reset",
                () -> model.camera().get().equals(Camera.fitting(ViewerPage.BALLS.grid(), StandardView.ANTERIOR)));
    }

    @Test
    void aClickMovesTheCrosshairOrGoesToTheTool() {
        page.clickVolume(ViewerPage.LEFT_BALL);
        Ui.waitUntil(
                "the crosshair is on the ball", () -> model.crosshair().get().distanceTo(ViewerPage.LEFT_BALL) < 15);

        List<Vec3> clicks = new CopyOnWriteArrayList<>();
        Ui.run(() -> model.tool().set(Optional.of(new PointerTool() {
            @Override
            public String hint() {
                return "Click a ball";
            }

            @Override
            public void clicked(Vec3 lps) {
                clicks.add(lps);
            }
        })));
        page.clickVolume(AsymmetricPhantom.SUPERIOR.centre());
        Ui.waitUntil("the tool is told", () -> !clicks.isEmpty());
        assertTrue(clicks.get(0).distanceTo(AsymmetricPhantom.SUPERIOR.centre()) < 11);
        assertTrue(model.crosshair().get().distanceTo(ViewerPage.LEFT_BALL) < 15);
        Input.press(SWT.ESC);
        Ui.waitUntil("Escape ends the tool", () -> model.tool().get().isEmpty());
    }

    @Test
    void aCropHandleCutsTheBallAwayAndLeavesTheCamera() {
        Camera camera = model.camera().get();
        Input.clickTool("Crop Box");
        Input.drag(page.volume, page.inVolume(new Vec3(47.25, 0, 0)), page.inVolume(new Vec3(5, 0, 0)));
        Ui.waitUntil(
                "the ball is gone",
                () -> ViewerPage.colourAt(page.volume, page.inVolume(ViewerPage.LEFT_BALL)).red == 0);
        assertEquals(camera, model.camera().get());
        Input.clickTool("Remove Crop");
        Ui.waitUntil("the crop is gone", () -> model.clipping().get().equals(Clipping.NONE));
    }

    @Test
    void aRulerDraggedAcrossABallSettlesAtItsDepth() {
        ViewerPage.press(page.volume, 'm');
        Input.drag(page.volume, page.inVolume(new Vec3(-6, 0, 0)), page.inVolume(new Vec3(6, 0, 0)));
        Ui.waitUntil("the ruler is made", () -> model.tool().get().isEmpty());
        assertEquals(1, model.rulers().get().size());
        assertEquals(12, model.rulers().get().get(0).lengthMm(), 0.6);
        assertEquals(-26, model.rulers().get().get(0).from().y(), 7);
        Input.press(SWT.DEL);
        Ui.waitUntil("Delete removes it", () -> model.rulers().get().isEmpty());
    }

    @Test
    void aPoorEstimateAndTheVolumesWarningsShowUntilTheNextCase() {
        page.open("", Verdict.FAILED, List.of("A slice is missing."));
        Label verdict = Ui.named(Label.class, "verdict-warning");
        assertTrue(Ui.call(verdict::getText).contains("The classes overlap."));
        assertTrue(Ui.call(Ui.named(Label.class, "volume-warning")::getText).contains("A slice is missing."));
        page.open("", Verdict.GOOD, List.of());
        assertFalse(Ui.call(verdict::isVisible));
    }

    @Test
    void anExportNamesThePatientOnlyWhenAsked(@TempDir Path folder) throws IOException {
        byte[] jane = export(folder.resolve("jane.png"), false);
        ImageData picture = new ImageData(folder.resolve("jane.png").toString());
        assertEquals(new Point(320, 200), new Point(picture.width, picture.height));
        page.open("Roe^Richard", Verdict.GOOD, List.of());
        assertArrayEquals(jane, export(folder.resolve("richard.png"), false));
        assertFalse(Arrays.equals(jane, export(folder.resolve("named.png"), true)));
    }

    private byte[] export(Path file, boolean named) throws IOException {
        Input.clickTool("Export Picture");
        Text name = Ui.named(Text.class, "export-file");
        Ui.run(() -> {
            name.setText(file.toString());
            Ui.named(Spinner.class, "export-width").setSelection(320);
            Ui.named(Spinner.class, "export-height").setSelection(200);
        });
        if (named) {
            Input.click(Ui.button("Patient and study (identifies the patient)"));
        }
        Input.click(Ui.button("Export"));
        Ui.waitUntil("the picture is written", () -> Files.exists(file));
        return Files.readAllBytes(file);
    }
}
