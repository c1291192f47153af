package org.vesselight.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class DraftQualityTest {
    private static final FrameOptions FULL = new FrameOptions(1100, 640, 0.5, false);

    /** A renderer with a fixed cost of 5 ms, and the rest in proportion to its samples. */
    private static double costMs(FrameOptions options, double fullFrameMs) {
        return 5 + fullFrameMs * options.width() * options.height() / (1100.0 * 640) * 0.5 / options.stepMm();
    }

    private static FrameOptions settled(DraftQuality quality, double fullFrameMs) {
        for (int frame = 0; frame < 8; frame++) {
            FrameOptions draft = quality.draftOf(FULL);
            quality.took(costMs(draft, fullFrameMs), draft, FULL);
        }
        return quality.draftOf(FULL);
    }

    @Test
    void draftsSettleAtThirtyMilliseconds() {
        DraftQuality quality = new DraftQuality();
        for (double fullFrameMs : new double[] {100, 2000, 400}) {
            FrameOptions draft = settled(quality, fullFrameMs);
            assertEquals(30, costMs(draft, fullFrameMs), 8);
            assertEquals(1100.0 / 640, (double) draft.width() / draft.height(), 0.04);
        }
    }

    @Test
    void aFastRendererNeedsNoDrafts() {
        assertEquals(FULL, settled(new DraftQuality(), 10));
    }

    @Test
    void aHopelesslySlowRendererStillGivesARecognisablePicture() {
        assertTrue(settled(new DraftQuality(), 1e6).height() >= 96);
    }
}
