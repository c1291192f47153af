package org.vesselight.bench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.vesselight.phantom.RenalPhantom;
import org.vesselight.render.Camera;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.Renderers;
import org.vesselight.render.Scene;
import org.vesselight.render.StandardView;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.Rgb;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.internal.methods.AutoMethod;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

class RenderedWidthTest {
    @Test
    void theAutomaticPictureShowsTubesWithinOneVoxelOfTheirWidth() {
        for (WidthCase tube : WidthCase.tubes()) {
            double errorMm =
                    tube.errorsMm(new AutoMethod(), Renderers.cpuOnly()).get(0).orElseThrow();

            assertEquals(0, errorMm, tube.volume().grid().smallestSpacingMm(), tube.targets()::toString);
        }
    }

    @Test
    void thePictureIsTheSameWhateverTheGain() {
        RenalPhantom phantom = RenalPhantom.standard().small();
        int[] dim = picture(phantom.generate().volume());
        int[] bright = picture(phantom.withGain(20).generate().volume());
        double difference = 0;
        double light = 0;
        for (int at = 0; at < dim.length; at++) {
            difference += Math.abs(Rgb.of(dim[at]).red() - Rgb.of(bright[at]).red());
            light += Rgb.of(dim[at]).red();
        }

        assertTrue(difference < 0.02 * light, difference + " of " + light);
    }

    private static int[] picture(Volume volume) {
        Preset preset = new AutoMethod()
                .estimate(volume, Settings.DEFAULTS, Progress.NONE)
                .preset();
        Scene scene = Scene.of(volume, preset, Camera.fitting(volume.grid(), StandardView.ANTERIOR));
        return Renderers.cpuOnly()
                .render(scene, FrameOptions.of(volume.grid(), 192, 192), Progress.NONE)
                .pixels();
    }
}
