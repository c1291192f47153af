package org.vesselight.render;

import java.util.Optional;
import org.vesselight.volume.Progress;

/** Draws scenes off screen. Register it as a Declarative Services component. It may be called from any thread. */
public interface Renderer {
    /** The name in {@code --renderer ID}. */
    String id();

    /**
     * Blocks, and polls for cancellation. The picture has a black background and no annotation.
     *
     * @throws CannotRenderException if the scene is past its limits or its device has failed
     */
    Frame render(Scene scene, FrameOptions options, Progress progress);

    /**
     * Describes the hardware that it would draw on, at once and without starting it. {@link Renderers} times a renderer
     * against the CPU once for each description, and never chooses one by itself that has none.
     */
    default Optional<String> device() {
        return Optional.empty();
    }

    /** Forgets earlier failures, so that the next frame tries the device again. */
    default void retry() {
        // Most renderers remember none.
    }

    /** How many volumes it holds data for. Those that the garbage collector has taken drop out shortly after. */
    default int cachedVolumes() {
        return 0;
    }
}
