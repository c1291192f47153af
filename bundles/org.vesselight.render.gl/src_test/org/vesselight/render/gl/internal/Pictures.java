package org.vesselight.render.gl.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vesselight.render.Frame;

/** Measurements of frames. */
final class Pictures {
    private Pictures() {}

    static double psnr(int[] one, int[] other) {
        double meanSquare =
                differences(one, other).map(each -> each * each).average().orElseThrow();
        return 10 * Math.log10(255 * 255 / meanSquare);
    }

    static int largestDifference(Frame one, Frame other) {
        return differences(one.pixels(), other.pixels()).map(Math::abs).max().orElseThrow();
    }

    /** The blue channel, which is the grey level of a grey picture. */
    static int grey(Frame frame, double x, double y) {
        return frame.pixel((int) x, (int) y) & 255;
    }

    static int brightness(int pixel) {
        return Math.max(pixel >> 16 & 255, Math.max(pixel >> 8 & 255, pixel & 255));
    }

    static int brightest(Frame frame) {
        return Arrays.stream(frame.pixels()).map(Pictures::brightness).max().orElseThrow();
    }

    static long countBrighter(Frame frame, int level) {
        return Arrays.stream(frame.pixels())
                .filter(pixel -> brightness(pixel) > level)
                .count();
    }

    private static IntStream differences(int[] one, int[] other) {
        return IntStream.range(0, 3 * one.length)
                .map(at -> (one[at / 3] >> 8 * (at % 3) & 255) - (other[at / 3] >> 8 * (at % 3) & 255));
    }
}
