package org.vesselight.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.transfer.Breakpoints;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

class RenderersTest {
    private static final Volume VOLUME =
            Volume.ofCodes(Grid.axial(2, 2, 2, new Vec3(1, 1, 1)), new char[8], ValueScale.IDENTITY);
    private static final Scene SCENE = Scene.of(
            VOLUME,
            Preset.of("Ramp", TransferFunction.thesisRamp(new Breakpoints(1, 2))),
            Camera.fitting(VOLUME.grid(), StandardView.ANTERIOR));

    private final Stand cpu = new Stand("cpu", 8);

    @TempDir
    Path folder;

    /** Stands in for a renderer of a given speed. */
    private static final class Stand implements Renderer {
        private final String id;
        private final long frameMs;
        private Optional<String> device = Optional.of("desk");
        private RuntimeException fault;
        private int frames;

        Stand(String id, long frameMs) {
            this.id = id;
            this.frameMs = frameMs;
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        public Optional<String> device() {
            return device;
        }

        @Override
        public Frame render(Scene scene, FrameOptions options, Progress progress) {
            frames++;
            if (fault != null) {
                throw fault;
            }
            LockSupport.parkNanos(frameMs * 1_000_000);
            return new Frame(1, 1, new int[1], id);
        }
    }

    private Renderers start(Renderer other) {
        return new Renderers(List.of(cpu, other), folder);
    }

    private static String drawnBy(Renderers renderers) {
        return renderers
                .render(SCENE, new FrameOptions(1, 1, 1, false), Progress.NONE)
                .renderer();
    }

    @Test
    void choosesAFasterDeviceAndTimesItOnlyOnce() {
        assertEquals("gl", drawnBy(start(new Stand("gl", 0))));
        Stand later = new Stand("gl", 0);
        assertEquals("gl", drawnBy(start(later)));
        assertEquals(1, later.frames);
    }

    @Test
    void aLaterProcessNeverStartsADeviceThatWasSlower() {
        Renderers first = start(new Stand("gl", 90));
        assertEquals("cpu", drawnBy(first));
        assertEquals(Optional.empty(), first.notice());
        Stand same = new Stand("gl", 0);
        Renderers second = start(same);
        assertEquals("cpu", drawnBy(second));
        assertEquals(0, same.frames);
        Stand elsewhere = new Stand("gl", 0);
        elsewhere.device = Optional.of("console");
        assertEquals("gl", drawnBy(start(elsewhere)));
        second.retry();
        assertEquals("gl", drawnBy(second));
    }

    @Test
    void aRendererWithNoDeviceDrawsOnlyWhenPreferred() {
        Stand gl = new Stand("gl", 0);
        gl.device = Optional.empty();
        Renderers renderers = start(gl);
        assertEquals("cpu", drawnBy(renderers));
        assertEquals(0, gl.frames);
        renderers.prefer(Optional.of("gl"));
        assertEquals("gl", drawnBy(renderers));
        renderers.prefer(Optional.of("vulkan"));
        assertEquals("cpu", drawnBy(renderers));
        assertTrue(renderers.notice().orElseThrow().contains("'vulkan' is not installed"));
    }

    @Test
    void anyFailureFallsBackWithANoticeButACancellationDoesNot() {
        Stand gl = new Stand("gl", 0);
        gl.fault = new CannotRenderException("No driver.");
        Renderers renderers = start(gl);
        assertEquals("cpu", drawnBy(renderers));
        assertEquals(Optional.of("No driver. Drawing on the CPU instead."), renderers.notice());
        renderers.prefer(Optional.of("gl"));
        gl.fault = new IllegalStateException("a bug");
        assertEquals("cpu", drawnBy(renderers));
        assertTrue(renderers.notice().orElseThrow().contains("a bug"));
        gl.fault = new CancellationException();
        assertThrows(CancellationException.class, () -> drawnBy(renderers));
    }

    @Test
    void aDamagedOrUnwritableRecordOnlyCostsTheTiming() throws IOException {
        Path record = Files.writeString(folder.resolve("renderer-speeds.json"), "{\"timings\": [");
        assertEquals("gl", drawnBy(start(new Stand("gl", 0))));
        assertEquals("gl", drawnBy(new Renderers(List.of(cpu, new Stand("gl", 0)), record)));
    }

    @Test
    void namesTheRenderersThereAre() {
        BadInputException fault = assertThrows(
                BadInputException.class, () -> start(new Stand("gl", 0)).withId("x"));
        assertEquals("There is no renderer 'x'; choose from cpu, gl", fault.getMessage());
    }
}
