package org.vesselight.render.gl.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.dicom.DicomSeriesWriter;
import org.vesselight.dicom.internal.DicomSource;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.phantom.AsymmetricPhantom;
import org.vesselight.phantom.AsymmetricPhantom.Slicing;
import org.vesselight.render.Camera;
import org.vesselight.render.Frame;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.Renderer;
import org.vesselight.render.Scene;
import org.vesselight.render.StandardView;
import org.vesselight.transfer.RenderMode;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeLibrary;

/** However a scan is stored, each side of the patient appears where a radiologist expects it. */
class LeftIsLeftTest {
    private static final int SIDE = 60;
    private static final double MM_PER_PIXEL = 2;

    /** Millimetres right of and above the middle of the picture, written out rather than taken from the camera. */
    private record Spot(StandardView view, int rightMm, int upMm, int value) {}

    private static final List<Spot> SPOTS = List.of(
            new Spot(StandardView.ANTERIOR, 28, 0, 1000),
            new Spot(StandardView.ANTERIOR, 0, 34, 800),
            new Spot(StandardView.POSTERIOR, -28, 0, 1000),
            new Spot(StandardView.LEFT, -26, 0, 600),
            new Spot(StandardView.LEFT, 0, 34, 800),
            new Spot(StandardView.RIGHT, 26, 0, 600),
            new Spot(StandardView.INFERIOR, 28, 0, 1000),
            new Spot(StandardView.INFERIOR, 0, 26, 600),
            new Spot(StandardView.SUPERIOR, -28, 0, 1000));

    @TempDir
    Path folder;

    @Test
    void inMemory() {
        forEachStorage(LeftIsLeftTest::assertSides);
    }

    @Test
    void throughDicom() {
        VolumeLibrary library = new VolumeLibrary(List.of(new DicomSource()));
        forEachStorage((name, volume) -> {
            DicomSeriesWriter.write(volume, folder.resolve(name), name, Progress.NONE);
            assertSides(
                    name,
                    library.openLikeliest(folder.resolve(name), Progress.NONE).volume());
        });
    }

    @Test
    void throughNiftiAndNrrd() {
        forEachStorage((name, volume) -> {
            for (String extension : List.of(".nii", ".nrrd")) {
                VolumeFiles.write(volume, folder.resolve(name + extension));
                assertSides(name + extension, VolumeFiles.read(folder.resolve(name + extension)));
            }
        });
    }

    private static void forEachStorage(BiConsumer<String, Volume> check) {
        for (Slicing slicing : Slicing.values()) {
            check.accept(
                    slicing.name(), AsymmetricPhantom.generate(slicing, false).volume());
            check.accept(
                    slicing + "-reversed",
                    AsymmetricPhantom.generate(slicing, true).volume());
        }
    }

    private static void assertSides(String name, Volume volume) {
        for (Renderer renderer : TestRenderers.BOTH) {
            for (Spot spot : SPOTS) {
                Camera camera = Camera.fitting(volume.grid(), spot.view).withFieldMm(SIDE * MM_PER_PIXEL);
                Scene scene = Scene.of(volume, Specimens.quarterGrey(RenderMode.MIP), camera);
                Frame frame = renderer.render(scene, new FrameOptions(SIDE, SIDE, 1, true), Progress.NONE);
                double x = spot.rightMm / MM_PER_PIXEL;
                double y = -spot.upMm / MM_PER_PIXEL;
                String what = name + " by " + renderer.id() + ": " + spot;
                assertEquals(spot.value / 4, Pictures.grey(frame, SIDE / 2 + x, SIDE / 2 + y), what);
                assertEquals(0, Pictures.grey(frame, SIDE / 2 - x, SIDE / 2 - y), what + ", mirrored");
            }
        }
    }
}
