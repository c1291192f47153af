package org.vesselight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.vesselight.render.Camera;
import org.vesselight.render.Frame;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.Renderers;
import org.vesselight.render.Scene;
import org.vesselight.render.StandardView;
import org.vesselight.volume.Vec3;
import org.vesselight.workbench.Services;
import org.vesselight.workbench.VolumeCanvas;

class VolumeCanvasTest {
    private static final Scene SCENE =
            Scene.of(ViewerPage.BALLS, ViewerPage.RAMP, Camera.fitting(ViewerPage.BALLS.grid(), StandardView.ANTERIOR));
    private static final Point MIDDLE = new Point(200, 130);

    private final List<Scene> painted = new CopyOnWriteArrayList<>();
    private final List<String> renderers = new CopyOnWriteArrayList<>();
    private final VolumeCanvas canvas = Ui.call(() -> {
        Shell shell = new Shell(Ui.display(), SWT.NO_TRIM | SWT.ON_TOP);
        shell.setLayout(new FillLayout());
        VolumeCanvas made = new VolumeCanvas(shell);
        made.onPainted((scene, renderer) -> {
            renderers.add(renderer);
            painted.add(scene);
        });
        shell.setBounds(50, 50, 400, 260);
        shell.setVisible(true);
        return made;
    });

    @AfterEach
    void closeTheWindow() {
        Ui.run(() -> canvas.getShell().dispose());
    }

    @Test
    void onlyTheNewestSceneIsReportedAndOnlyOnce() {
        Scene newest = SCENE.withCamera(SCENE.camera().withFieldMm(60));
        Ui.run(() -> {
            canvas.setScene(SCENE);
            canvas.setScene(newest);
        });
        Ui.waitUntil("it is painted", () -> !painted.isEmpty());
        assertTrue(ViewerPage.colourAt(canvas, MIDDLE).red > 60);
        Ui.run(canvas::redraw);
        Ui.settle();
        assertEquals(List.of(newest), painted);
        assertTrue(Ui.call(() -> Services.get(Renderers.class)).ids().contains(renderers.get(0)));
    }

    @Test
    void noFrameArrivesAfterClearing() {
        Ui.run(() -> {
            canvas.setScene(SCENE);
            canvas.clear();
        });
        Ui.settle();
        assertEquals(List.of(), painted);
        assertEquals(new RGB(0, 0, 0), ViewerPage.colourAt(canvas, MIDDLE));
    }

    @Test
    void aReadyFrameShowsButNeverStandsInForAnotherVolume() {
        FrameOptions options = Ui.call(() -> canvas.fullOptions(SCENE));
        int[] blue = new int[options.width() * options.height()];
        Arrays.fill(blue, 0x0000ff);
        Ui.run(() -> canvas.setScene(SCENE, new Frame(options.width(), options.height(), blue, "ahead")));
        Ui.waitUntil("it is painted", () -> !painted.isEmpty());
        assertEquals(List.of("ahead"), renderers);
        assertEquals(new RGB(0, 0, 255), ViewerPage.colourAt(canvas, MIDDLE));

        List<Scene> drawn = new CopyOnWriteArrayList<>();
        Scene other = Scene.of(ViewerPage.BALLS.withModality("CT"), ViewerPage.RAMP, SCENE.camera());
        Ui.run(() -> {
            canvas.addOverlay((pen, scene) -> drawn.add(scene));
            canvas.setScene(other);
            canvas.update();
        });
        Ui.waitUntil("the other is painted", () -> painted.size() == 2);
        assertEquals(Set.of(other), Set.copyOf(drawn));
    }

    @Test
    void framesKeepComingWhileTheSceneNeverRests() {
        Set<Camera> seen = new HashSet<>();
        Ui.run(() -> {
            canvas.addOverlay((pen, scene) -> seen.add(scene.camera()));
            canvas.setScene(SCENE);
            Ui.display().timerExec(1, new Runnable() {
                @Override
                public void run() {
                    if (!canvas.isDisposed()) {
                        Scene now = canvas.scene().orElseThrow();
                        canvas.setScene(now.withCamera(now.camera().orbited(Vec3.SUPERIOR, 0.01)));
                        Ui.display().timerExec(2, this);
                    }
                }
            });
        });
        Ui.waitUntil("five different frames have been painted", () -> seen.size() >= 5);
        assertEquals(List.of(), painted);
    }
}
