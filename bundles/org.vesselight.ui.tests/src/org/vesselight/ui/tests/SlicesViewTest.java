package org.vesselight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.vesselight.render.LabelLayer;
import org.vesselight.render.LabelStyle;
import org.vesselight.transfer.Rgb;
import org.vesselight.volume.Vec3;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Outline;

class SlicesViewTest {
    private final ViewerPage page = new ViewerPage();
    private final CaseModel model = page.model;

    @AfterEach
    void closeTheCase() {
        Ui.run(model::close);
    }

    @Test
    void aClickOnTheRightOfTheCoronalSliceFindsThePatientsLeft() {
        Point ball = page.inCoronal(new Vec3(28, 0, 5));
        assertTrue(ball.x > Ui.call(page.coronal::getSize).x / 2);
        Ui.waitUntil("the ball shows", () -> ViewerPage.colourAt(page.coronal, ball).red > 240);
        Input.click(page.coronal, ball.x, ball.y);
        Ui.waitUntil("the crosshair moves", () -> model.crosshair().get().distanceTo(new Vec3(28, 0, 5)) < 1.5);
        assertEquals("Value 1000", Ui.call(Ui.named(Label.class, "slice-value")::getText));
        assertTrue(Ui.call(Ui.named(Label.class, "slice-position")::getText).startsWith("L 2"));

        Canvas sagittal = Ui.named(Canvas.class, "sagittal");
        Point size = Ui.call(sagittal::getSize);
        Ui.waitUntil(
                "the sagittal slice follows",
                () -> ViewerPage.colourAt(sagittal, new Point(size.x / 2 + 4, size.y / 2 + 4)).red > 240);
        Input.press(SWT.ARROW_UP);
        Ui.waitUntil("the slice scrolls", () -> Math.abs(model.crosshair().get().y() - 1) < 1e-6);
    }

    @Test
    void aRightDragSetsTheWindowAndHomeResetsIt() {
        Point ball = page.inCoronal(new Vec3(28, 0, 5));
        Input.drag(page.coronal, 3, new Point(30, 30), new Point(30, 130));
        Ui.waitUntil("the ball turns grey", () -> Math.abs(ViewerPage.colourAt(page.coronal, ball).red - 128) < 10);
        Input.press(SWT.HOME);
        Ui.waitUntil("the window is automatic", () -> model.greyWindow().get().isEmpty());
    }

    @Test
    void aRulerMeasuresTheBallAndItsEndCanBeMoved() {
        ViewerPage.press(page.coronal, 'm');
        Input.drag(page.coronal, page.inCoronal(new Vec3(14, 0, 0)), page.inCoronal(new Vec3(42, 0, 0)));
        Ui.waitUntil("the ruler is made", () -> model.tool().get().isEmpty());
        assertEquals(28, model.rulers().get().get(0).lengthMm(), 1);
        Input.drag(page.coronal, page.inCoronal(new Vec3(14, 0, 0)), page.inCoronal(new Vec3(-8, 0, 0)));
        Ui.waitUntil("it grows", () -> Math.abs(model.rulers().get().get(0).lengthMm() - 50) < 1);
        assertEquals(1, model.rulers().get().size());
    }

    @Test
    void layersAndOutlinesShowInBothKindsOfView() {
        byte[] labels = new byte[ViewerPage.BALLS.grid().voxelCount()];
        for (int at = 0; at < labels.length; at++) {
            labels[at] = (byte) (ViewerPage.BALLS.value(at) > 0 ? 1 : 0);
        }
        LabelLayer green = new LabelLayer(
                labels, List.of(new LabelStyle(Rgb.of(0x00ff00), OptionalDouble.of(1))), false, Optional.empty());
        Ui.run(() -> {
            model.setLayer("test", Optional.of(green));
            model.setOutlines(
                    "test",
                    List.of(new Outline(List.of(new Vec3(-40, 0, -20), new Vec3(-20, 0, -20)), Rgb.of(0x00ff00), "")));
        });
        for (Vec3 lps : List.of(new Vec3(28, 0, 5), new Vec3(-30, 0, -20))) {
            Ui.waitUntil("the slice is green at " + lps, () -> isGreenNear(page.coronal, page.inCoronal(lps)));
            Ui.waitUntil("the 3D view is green at " + lps, () -> isGreenNear(page.volume, page.inVolume(lps)));
        }
    }

    private static boolean isGreenNear(Control control, Point at) {
        return IntStream.rangeClosed(-1, 1)
                .mapToObj(dy -> ViewerPage.colourAt(control, new Point(at.x, at.y + dy)))
                .anyMatch(colour -> colour.green > colour.red + 60);
    }
}
