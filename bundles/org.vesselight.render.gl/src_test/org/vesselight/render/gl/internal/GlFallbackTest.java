package org.vesselight.render.gl.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.render.Frame;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.Renderer;
import org.vesselight.render.Renderers;
import org.vesselight.render.Scene;
import org.vesselight.render.gl.internal.CrashFlag.History;
import org.vesselight.transfer.RenderMode;
import org.vesselight.volume.Progress;

class GlFallbackTest {
    private static final FrameOptions OPTIONS = new FrameOptions(40, 40, 0.5, false);
    private static final Scene SCENE =
            Specimens.fromFront(Specimens.ANGIOGRAM, Specimens.RAMP.withMode(RenderMode.MIP), 70);

    @TempDir
    Path folder;

    @Test
    void aVolumePastTheTextureLimitGoesToTheCpuWhole() throws InterruptedException {
        GlRenderer gl = new GlRenderer(folder, 64, true);
        Renderers renderers = preferring(gl);
        Frame frame = renderers.render(SCENE, OPTIONS, Progress.NONE);
        assertArrayEquals(
                TestRenderers.CPU.render(SCENE, OPTIONS, Progress.NONE).pixels(), frame.pixels());
        assertEquals(
                "The volume is 72 voxels long, and the graphics card takes 64. Drawing on the CPU instead.",
                renderers.notice().orElseThrow());
        Scene smaller = Specimens.fromFront(Specimens.cube(lps -> 900), SCENE.preset(), 70);
        assertEquals("gl", renderers.render(smaller, OPTIONS, Progress.NONE).renderer());
        assertEquals(Optional.empty(), renderers.notice());
        gl.close();
    }

    @Test
    void theStartAfterACrashDrawsOnTheCpuUntilTheUserRetries() throws Exception {
        end(start("raise"), "halt");
        GlRenderer gl = new GlRenderer(folder, Integer.MAX_VALUE, true);
        Renderers renderers = preferring(gl);
        assertEquals("cpu", renderers.render(SCENE, OPTIONS, Progress.NONE).renderer());
        assertEquals("cpu", renderers.render(SCENE, OPTIONS, Progress.NONE).renderer());
        assertTrue(renderers.notice().orElseThrow().contains("crashed"));
        gl.retry();
        assertEquals("gl", renderers.render(SCENE, OPTIONS, Progress.NONE).renderer());
        gl.close();
    }

    @Test
    void aProcessThatIsStillDrawingOrDiedElsewhereIsNoCrash() throws Exception {
        Process drawing = start("raise");
        end(start("lower"), "halt");
        assertEquals(History.CLEAN, new CrashFlag(folder).review());
        end(drawing, "close");
        assertEquals(History.CLEAN, new CrashFlag(folder).review());
        assertEquals(0, folder.toFile().list().length);
    }

    @Test
    void oneCrashCostsOneStartAndTwoInARowStand() throws Exception {
        end(start("raise"), "halt");
        assertEquals(History.CRASHED, new CrashFlag(folder).review());
        assertEquals(History.CLEAN, new CrashFlag(folder).review());
        CrashFlag goodRun = new CrashFlag(folder);
        goodRun.noteFrame();
        goodRun.close();
        end(start("raise"), "halt");
        assertEquals(History.CRASHED, new CrashFlag(folder).review());
        end(start("raise"), "halt");
        assertEquals(History.KEEPS_CRASHING, new CrashFlag(folder).review());
        assertEquals(History.KEEPS_CRASHING, new CrashFlag(folder).review());
    }

    @Test
    void drawsWhereTheFlagCannotBeWritten() throws Exception {
        GlRenderer gl = new GlRenderer(Files.createFile(folder.resolve("file")).resolve("opengl"), 999, true);
        assertEquals("gl", gl.render(SCENE, OPTIONS, Progress.NONE).renderer());
        gl.close();
    }

    @Test
    void aLinuxWithNoGraphicsDeviceOffersNone() throws IOException {
        assertEquals(Optional.empty(), Devices.describe("Linux", folder, Map.of("DISPLAY", ":0")));
        Files.createDirectories(folder.resolve("dev/dri"));
        assertNotEquals(
                Devices.describe("Linux", folder, Map.of("DISPLAY", ":0")).orElseThrow(),
                Devices.describe("Linux", folder, Map.of("DISPLAY", "localhost:10.0"))
                        .orElseThrow());
        assertEquals(
                Devices.describe("Windows 11", folder, Map.of("SESSIONNAME", "RDP-Tcp#3"))
                        .orElseThrow(),
                Devices.describe("Windows 11", folder, Map.of("SESSIONNAME", "RDP-Tcp#41"))
                        .orElseThrow());
    }

    private static Renderers preferring(Renderer gl) {
        Renderers renderers = new Renderers(List.of(gl));
        renderers.prefer(Optional.of("gl"));
        return renderers;
    }

    /** Returns once the other process has its flag in that state. */
    private Process start(String state) throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        OtherProcess.class.getName(),
                        folder.toString(),
                        state)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        assertEquals('!', process.getInputStream().read());
        return process;
    }

    private static void end(Process process, String how) throws IOException, InterruptedException {
        try (OutputStream input = process.getOutputStream()) {
            input.write(how.charAt(0));
        }
        process.waitFor();
    }

    static final class OtherProcess {
        private OtherProcess() {}

        public static void main(String[] arguments) throws IOException {
            CrashFlag flag = new CrashFlag(Path.of(arguments[0]));
            flag.raise();
            if ("lower".equals(arguments[1])) {
                flag.lower();
            }
            System.out.print('!');
            System.out.flush();
            if (System.in.read() == 'c') {
                flag.close();
            }
            Runtime.getRuntime().halt(0);
        }
    }
}
