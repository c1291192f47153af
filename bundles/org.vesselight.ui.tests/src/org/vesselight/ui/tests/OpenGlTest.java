package org.vesselight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.vesselight.phantom.AsymmetricPhantom;
import org.vesselight.render.Camera;
import org.vesselight.render.Frame;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.Renderer;
import org.vesselight.render.Renderers;
import org.vesselight.render.Scene;
import org.vesselight.render.StandardView;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.RenderMode;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;
import org.vesselight.workbench.Services;

/** The unit tests run OpenGL with no display and no OSGi; here it shares a display with SWT. */
class OpenGlTest {
    @Test
    void drawsBesideTheWorkbench() {
        Volume volume = AsymmetricPhantom.generate(AsymmetricPhantom.Slicing.AXIAL, false)
                .volume();
        Preset preset = Preset.of("Ramp", TransferFunction.thesisRamp(new Breakpoints(200, 600)))
                .withMode(RenderMode.MIP);
        Scene scene = Scene.of(
                volume,
                preset,
                Camera.fitting(volume.grid(), StandardView.ANTERIOR).withFieldMm(120));
        Renderer gl = Ui.call(() -> Services.get(Renderers.class)).withId("gl");
        Frame frame = gl.render(scene, new FrameOptions(60, 60, 1, true), Progress.NONE);
        assertEquals(0x80, frame.pixel(44, 30) & 255, 1);
        assertEquals(0, frame.pixel(16, 30));
    }
}
