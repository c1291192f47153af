package org.vesselight.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.phantom.AsymmetricPhantom;
import org.vesselight.phantom.Phantom;
import org.vesselight.phantom.TubePhantom;
import org.vesselight.render.CannotRenderException;
import org.vesselight.render.Frame;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.Renderer;
import org.vesselight.render.Renderers;
import org.vesselight.render.Scene;
import org.vesselight.text.JsonValue;
import org.vesselight.transfer.PresetFiles;
import org.vesselight.transfer.Settings;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.transfer.internal.methods.AutoMethod;
import org.vesselight.transfer.internal.methods.PercentileMethod;
import org.vesselight.volume.Progress;
import org.vesselight.volume.VolumeLibrary;

class RenderCommandTest {
    /** 2 mm pixels, so that the phantom's left ball is 14 pixels from the middle. */
    private static final String BALLS = "--breakpoints 200,600 --size 60 --scale 2 --plain ";

    private final TransferMethods methods = new TransferMethods(List.of(new AutoMethod(), new PercentileMethod()));
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private Renderers renderers = Renderers.cpuOnly();

    @TempDir
    Path folder;

    @BeforeEach
    void writeBalls() {
        write(AsymmetricPhantom.generate(AsymmetricPhantom.Slicing.CORONAL, false));
    }

    @Test
    void theDefaultViewHasThePatientsLeftOnTheRightAndPlainIsGrey() throws IOException {
        BufferedImage picture = picture(BALLS + "--mode mip --json");
        // The thesis's ramp is white with an opacity of a half at 1000.
        assertEquals(0x808080, pixel(picture, 44, 30));
        assertEquals(0, pixel(picture, 16, 30));
        JsonValue result = JsonValue.parse(out.toString());
        assertEquals("cpu", result.get("renderer").text());
        assertTrue(result.get("frameMs").numbers(1)[0] > 0);
    }

    @Test
    void anOrbitGoesRoundByThePatientsLeft() throws IOException {
        assertEquals(0, run("orbit.png", BALLS + "--frames 4 --json"));
        JsonValue.parse(out.toString()).get("frameMs").numbers(4);
        assertFalse(Files.exists(folder.resolve("orbit.png")));
        List<String> views = List.of("anterior", "left", "posterior", "right");
        for (int frame = 0; frame < 4; frame++) {
            assertAlike(picture(BALLS + "--view " + views.get(frame)), read("orbit-00" + frame + ".png"));
        }
        assertAlike(read("orbit-001.png"), picture(BALLS + "--azimuth 90"));
        assertAlike(picture(BALLS + "--view superior"), picture(BALLS + "--view posterior --elevation 90"));
        assertEquals(0, run("orbit.gif", BALLS + "--frames 3"));
        assertEquals(60, read("orbit.gif").getWidth());
    }

    @Test
    void cropClipAndSlabRemoveTheLeftBall() throws IOException {
        for (String cut : List.of(
                "--crop 0,0.6,0,1,0,1", "--clip 10,0,0,1,0,0", "--mode slab-mip --slab-mm 6 --target 0,-26,0")) {
            BufferedImage picture = picture(BALLS + cut);
            assertEquals(0, pixel(picture, 44, 30), cut);
            assertNotEquals(0, pixel(picture, 30, 30), cut);
        }
    }

    @Test
    void aTiedPresetFollowsTheScannersGain() throws IOException {
        Phantom dim = TubePhantom.straight(8).withLength(60).generate();
        for (String method : List.of("auto", "percentile")) {
            Path preset = folder.resolve("preset.json");
            PresetFiles.write(
                    methods.estimate(method, new Settings(Map.of()), dim.volume(), Progress.NONE)
                            .preset(),
                    preset);
            write(dim);
            BufferedImage expected = picture("--size 64 --no-annotations --method " + method);
            assertNotEquals(0, pixel(expected, 32, 32));
            write(TubePhantom.straight(8).withLength(60).withValues(5000, 750).generate());
            assertAlike(expected, picture("--size 64 --no-annotations --preset", preset.toString()));
        }
    }

    @Test
    void theDiameterModesColourAVesselByItsWidth() throws IOException {
        for (String mode : List.of("diameter", "diameter-mip")) {
            String options = "--size 64 --no-annotations --max-diameter 14 --mode " + mode;
            write(TubePhantom.straight(4).withLength(60).generate());
            int thin = pixel(picture(options), 32, 32);
            write(TubePhantom.straight(12).withLength(60).generate());
            assertTrue(distance(thin, pixel(picture(options), 32, 32)) > 60, mode);
        }
    }

    @Test
    void aFailingRendererIsReplacedWithAWarning() {
        renderers = new Renderers(List.of(new Renderer() {
            @Override
            public String id() {
                return "gl";
            }

            @Override
            public Frame render(Scene scene, FrameOptions options, Progress progress) {
                throw new CannotRenderException("No driver.");
            }
        }));
        assertEquals(0, run("a.png", BALLS + "--renderer gl --json"));
        assertEquals("cpu", JsonValue.parse(out.toString()).get("renderer").text());
        assertTrue(err.toString().contains("warning: No driver. Drawing on the CPU instead."), err.toString());
    }

    @Test
    void slipsAreBadUsageAndWriteNothing() {
        for (String slip : List.of(
                "--breakpoints 5,5",
                "--breakpoints 1,2 --method auto",
                "--mode x",
                "--view top",
                "--renderer x",
                "--size 0",
                "--size 99999",
                "--scale 0",
                "--scale NaN",
                "--step-mm -1",
                "--step-mm 0.0001",
                "--unit-mm 0",
                "--frames 0",
                "--crop 0,1,0,1,0.5,0.5",
                "--clip 0,0,0,0,0,0",
                "--palette stepped")) {
            assertEquals(2, run("a.png", slip), slip);
        }
        assertEquals(2, run("a.jpg", BALLS));
        assertEquals(1, run("a.png", "--preset missing.json"));
        assertTrue(err.toString().contains("missing.json"));
        assertArrayEquals(new String[] {"scan.nii"}, folder.toFile().list());
    }

    private void write(Phantom phantom) {
        VolumeFiles.write(phantom.volume(), folder.resolve("scan.nii"));
    }

    private int run(String output, String options, String... more) {
        List<String> arguments = new ArrayList<>(List.of(
                folder.resolve("scan.nii").toString(),
                "-o",
                folder.resolve(output).toString()));
        arguments.addAll(List.of(options.split(" ")));
        arguments.addAll(List.of(more));
        RenderCommand command = new RenderCommand(new VolumeLibrary(VolumeFiles.sources()), methods, renderers);
        return new CommandRunner(new PrintWriter(out), new PrintWriter(err)).run(command, arguments);
    }

    private BufferedImage picture(String options, String... more) throws IOException {
        assertEquals(0, run("picture.png", options, more), err::toString);
        return read("picture.png");
    }

    private BufferedImage read(String name) throws IOException {
        return ImageIO.read(folder.resolve(name).toFile());
    }

    private static int pixel(BufferedImage picture, int x, int y) {
        return picture.getRGB(x, y) & 0xffffff;
    }

    private static int distance(int one, int other) {
        return IntStream.of(0, 8, 16)
                .map(shift -> Math.abs((one >> shift & 255) - (other >> shift & 255)))
                .max()
                .orElseThrow();
    }

    private static void assertAlike(BufferedImage expected, BufferedImage actual) {
        int side = expected.getWidth();
        double mean = IntStream.range(0, side * side)
                .map(at -> distance(pixel(expected, at % side, at / side), pixel(actual, at % side, at / side)))
                .average()
                .orElseThrow();
        assertTrue(mean < 0.5, "the pictures differ by " + mean);
    }
}
