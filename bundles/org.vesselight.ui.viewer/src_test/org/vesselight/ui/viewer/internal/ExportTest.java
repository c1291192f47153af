package org.vesselight.ui.viewer.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.phantom.AsymmetricPhantom;
import org.vesselight.render.Camera;
import org.vesselight.render.Renderers;
import org.vesselight.render.Scene;
import org.vesselight.render.StandardView;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

class ExportTest {
    @TempDir
    Path folder;

    @Test
    void anOrbitIsOneWholeTurnInNumberedFrames() throws IOException {
        Volume volume = AsymmetricPhantom.generate(AsymmetricPhantom.Slicing.CORONAL, false)
                .volume();
        Preset preset = Preset.of("Ramp", TransferFunction.thesisRamp(new Breakpoints(300, 600)));
        Scene scene = Scene.of(
                volume,
                preset,
                Camera.fitting(volume.grid(), StandardView.ANTERIOR).withFieldMm(100));
        Export.Look look = new Export.Look(120, 100, false, Marks.NONE, "");
        List<Path> files = new Export(
                        Export.ofVolume(Renderers.cpuOnly(), scene, look), folder.resolve("100%.PNG"), 4, 1)
                .write(Progress.NONE);

        assertEquals(folder.resolve("100%-003.png"), files.get(3));
        BufferedImage front = ImageIO.read(files.get(0).toFile());
        BufferedImage back = ImageIO.read(files.get(2).toFile());
        assertTrue((front.getRGB(60 + 28, 50) & 255) > 60 && (front.getRGB(60 - 28, 50) & 255) == 0);
        assertTrue((back.getRGB(60 - 28, 50) & 255) > 60 && (back.getRGB(60 + 28, 50) & 255) == 0);
    }

    @Test
    void aPictureThatCannotFitInMemoryIsRefused() {
        Export.Look look = new Export.Look(1 << 20, 1 << 20, false, Marks.NONE, "");
        assertThrows(BadInputException.class, () -> look.requireMemory(folder.resolve("huge.png")));
    }
}
