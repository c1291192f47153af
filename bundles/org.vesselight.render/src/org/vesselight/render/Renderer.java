package org.vesselight.render;

import org.vesselight.volume.Progress;

/** Draws scenes off screen. Register it as a Declarative Services component. It may be called from any thread. */
public interface Renderer {
    /** The name in {@code --renderer ID}. */
    String id();

    /** Blocks, and polls for cancellation. The picture has a black background and no annotation. */
    Frame render(Scene scene, FrameOptions options, Progress progress);
}
