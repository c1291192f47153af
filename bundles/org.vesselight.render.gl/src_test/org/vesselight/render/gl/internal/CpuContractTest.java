package org.vesselight.render.gl.internal;

import org.vesselight.render.Renderer;
import org.vesselight.render.internal.CpuRenderer;

class CpuContractTest extends RendererContract {
    @Override
    Renderer renderer() {
        return TestRenderers.CPU;
    }

    @Override
    Renderer withoutSkipping() {
        return CpuRenderer.withoutSkipping();
    }

    @Override
    int rounding() {
        return 0;
    }
}
