package org.vesselight.render.gl.internal;

import org.vesselight.render.Renderer;

class GlContractTest extends RendererContract {
    @Override
    Renderer renderer() {
        return TestRenderers.GL;
    }

    @Override
    Renderer withoutSkipping() {
        return new GlRenderer(TestRenderers.flagFolder(), Integer.MAX_VALUE, false);
    }

    @Override
    int rounding() {
        return 1;
    }
}
