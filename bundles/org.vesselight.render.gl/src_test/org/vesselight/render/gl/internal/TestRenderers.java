package org.vesselight.render.gl.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.vesselight.render.Renderer;
import org.vesselight.render.Renderers;

/** One of each for all tests, because compiling shaders takes most of their time. */
final class TestRenderers {
    static final Renderer CPU = Renderers.cpuOnly().withId("cpu");
    static final Renderer GL = new GlRenderer(flagFolder(), Integer.MAX_VALUE, true);
    static final List<Renderer> BOTH = List.of(CPU, GL);

    private TestRenderers() {}

    /** New for each run, so that a run that was killed does not count as a crash in the next. */
    static Path flagFolder() {
        Path folder = Path.of(System.getProperty("java.io.tmpdir"), "vesselight-flags-" + UUID.randomUUID());
        folder.toFile().deleteOnExit();
        return folder;
    }
}
