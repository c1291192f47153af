package org.vesselight.render.gl.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.render.Camera;
import org.vesselight.render.Frame;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.Renderer;
import org.vesselight.render.Scene;
import org.vesselight.render.StandardView;
import org.vesselight.testing.TestData;
import org.vesselight.transfer.Lighting;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.RenderMode;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

class SamePictureTest {
    @Test
    void bothRenderersDrawEveryKindOfSceneAlike() {
        Specimens.everyKind().forEach(SamePictureTest::assertAlike);
    }

    @Test
    void bothRenderersDrawTheRealAortaAlike() {
        Volume aorta = VolumeFiles.read(TestData.require("angio/vmtk_aorta_mra/aorta.mha"));
        Camera camera = Camera.fitting(aorta.grid(), StandardView.INFERIOR)
                .orbited(Vec3.POSTERIOR, 0.4)
                .withFieldMm(130);
        Preset preset = Specimens.WARM.withFunction(Specimens.WARM.function().rescaled(1.7, 0));
        for (RenderMode mode : RenderMode.values()) {
            assertAlike(mode.id(), Scene.of(aorta, preset.withMode(mode), camera));
        }
    }

    /**
     * The fixtures are VTK 9.1's pictures of the angiogram specimen, from vtkGPUVolumeRayCastMapper with the same ramps,
     * a step of 0.5 mm and pixels of 0.6 mm.
     */
    @Test
    void plainPicturesMatchVtk() throws IOException {
        Map<String, Preset> presets = Map.of(
                "shaded", Specimens.RAMP.withLighting(Lighting.HEADLIGHT),
                "fog", Specimens.FOG,
                "mip", Specimens.FOG.withMode(RenderMode.MIP));
        for (Map.Entry<String, Preset> each : presets.entrySet()) {
            BufferedImage vtk = ImageIO.read(getClass().getResource("fixtures/vtk-" + each.getKey() + ".png"));
            Scene scene = Specimens.fromFront(Specimens.ANGIOGRAM, each.getValue(), 128 * 0.6);
            for (Renderer renderer : TestRenderers.BOTH) {
                Frame frame = renderer.render(scene, new FrameOptions(128, 128, 0.5, true), Progress.NONE);
                double psnr = Pictures.psnr(frame.pixels(), vtk.getRGB(0, 0, 128, 128, null, 0, 128));
                assertTrue(psnr >= 36, renderer.id() + " " + each.getKey() + ": " + psnr + " dB");
            }
        }
    }

    private static void assertAlike(String name, Scene scene) {
        FrameOptions options = FrameOptions.of(scene.volume().grid(), 110, 96);
        Frame cpu = TestRenderers.CPU.render(scene, options, Progress.NONE);
        double psnr = Pictures.psnr(
                cpu.pixels(),
                TestRenderers.GL.render(scene, options, Progress.NONE).pixels());
        assertTrue(Pictures.countBrighter(cpu, 30) > 100, name + " is empty");
        assertTrue(psnr >= 40, name + ": " + psnr + " dB");
    }
}
