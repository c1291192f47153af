package org.vesselight.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.vesselight.phantom.AsymmetricPhantom;
import org.vesselight.phantom.AsymmetricPhantom.Ball;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.RenderMode;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

class PickingTest {
    private final Volume volume =
            AsymmetricPhantom.generate(AsymmetricPhantom.Slicing.SAGITTAL, true).volume();
    private final Preset preset = Preset.of("Ramp", TransferFunction.thesisRamp(new Breakpoints(250, 550)));
    private final Camera camera = Camera.fitting(volume.grid(), StandardView.ANTERIOR);

    private static Optional<Vec3> pickAt(Scene scene, Vec3 lps) {
        Vec3 pixel = scene.camera().project(lps, 300, 200);
        return Picking.pick(scene, pixel.x(), pixel.y(), 300, 200);
    }

    @Test
    void landsInsideWhatThePixelShowsInEveryMode() {
        for (RenderMode mode : RenderMode.values()) {
            for (boolean perspective : new boolean[] {false, true}) {
                Camera turned = camera.orbited(new Vec3(0.2, 0.3, 1), 0.5).withPerspective(perspective);
                Scene scene =
                        Scene.of(volume, preset.withMode(mode), turned).withClipping(Clipping.NONE.withSlabMm(90));
                for (Ball ball :
                        List.of(AsymmetricPhantom.LEFT, AsymmetricPhantom.SUPERIOR, AsymmetricPhantom.ANTERIOR)) {
                    Vec3 picked = pickAt(scene, ball.centre()).orElseThrow();
                    assertTrue(picked.distanceTo(ball.centre()) < ball.radiusMm(), mode + " " + ball);
                    assertEquals(
                            0,
                            turned.rayThrough(picked)
                                    .cross(ball.centre().minus(picked))
                                    .length(),
                            0.01);
                }
                assertEquals(Optional.empty(), pickAt(scene, new Vec3(-35, 0, -30)));
                assertEquals(Optional.empty(), pickAt(scene, new Vec3(0, 0, 500)));
            }
        }
    }

    @Test
    void passesThroughWhatIsClippedOrHidden() {
        Scene scene = Scene.of(volume, preset, camera);
        Vec3 centre = AsymmetricPhantom.LEFT.centre();
        assertEquals(-12, pickAt(scene, centre).orElseThrow().y(), 2);
        Clipping front =
                Clipping.NONE.withPlane(Optional.of(new Clipping.Plane(new Vec3(0, 5, 0), new Vec3(0, -1, 0))));
        assertEquals(5, pickAt(scene.withClipping(front), centre).orElseThrow().y(), 1);
        LabelLayer none = new LabelLayer(new byte[volume.grid().voxelCount()], List.of(), true, Optional.empty());
        assertEquals(Optional.empty(), pickAt(scene.withLayers(List.of(none)), centre));
    }
}
