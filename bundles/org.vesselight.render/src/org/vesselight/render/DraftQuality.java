package org.vesselight.render;

/** Learns, from how long frames take, how much of a full frame's work fits between two frames of a drag. */
public final class DraftQuality {
    /** Leaves time for painting within the 50 ms of 20 frames a second. */
    private static final double TARGET_MS = 30;

    private static final double SMALLEST_PIXELS = 128 * 128;
    private static final double LONG_STEP_FACTOR = 2;
    private static final double FIRST_PIXELS = 256 * 256;

    /** What fits in the target time, in pixels at the full-quality step. */
    private double affordablePixels = FIRST_PIXELS;

    /** Fewer pixels and a longer step; or the full options, if they are fast enough. */
    public FrameOptions draftOf(FrameOptions full) {
        double pixels = (double) full.width() * full.height();
        double effort = affordablePixels / pixels;
        if (effort >= 1) {
            return full;
        }
        // Only two steps, since a renderer builds tables for each.
        double stepFactor = effort < 1 / LONG_STEP_FACTOR ? LONG_STEP_FACTOR : 1;
        double shrink = Math.min(1, Math.sqrt(Math.max(SMALLEST_PIXELS / pixels, effort * stepFactor)));
        return new FrameOptions(
                even(full.width() * shrink), even(full.height() * shrink), full.stepMm() * stepFactor, false);
    }

    /** Takes note of a finished draft. One slow frame, such as a volume's first, moves the quality only so far. */
    public void took(double milliseconds, FrameOptions drawn, FrameOptions full) {
        double work = (double) drawn.width() * drawn.height() * full.stepMm() / drawn.stepMm();
        double measured = work * TARGET_MS / Math.max(1, milliseconds);
        double change = Math.max(0.4, Math.min(2, Math.pow(measured / affordablePixels, 0.7)));
        affordablePixels = Math.max(SMALLEST_PIXELS / LONG_STEP_FACTOR, affordablePixels * change);
    }

    /** An odd size would lose a row or column at 200 % display scale. */
    private static int even(double pixels) {
        return 2 * (int) Math.max(1, Math.round(pixels / 2));
    }
}
