package org.vesselight.ui.stacks.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesselight.render.Frame;
import org.vesselight.stacks.HistogramStack;
import org.vesselight.stacks.Region;
import org.vesselight.transfer.Rgb;

/** A stack as heights from 0 to 1, and its two pictures. Intensity runs to the right, and slices upwards or backwards. */
final class Landscape {
    /** A peak of air or padding may be higher, so that it does not flatten the lobes. */
    private static final double TOP_QUANTILE = 0.995;
    /** A root lifts the small lobes. */
    private static final double HEIGHT_POWER = 0.6;

    private static final List<Rgb> HEAT = Stream.of(0x0d1021, 0x3b1a6b, 0x8c2981, 0xde4968, 0xfe9f6d, 0xfcfdbf)
            .map(Rgb::of)
            .toList();

    /** The relief's far edge is shifted and raised by these shares of the picture; peaks get the rest of its height. */
    private static final double SKEW = 0.16;

    private static final double RISE = 0.48;
    private static final double SELECTED_TINT = 0.7;

    private final HistogramStack stack;
    private final float[][] heights;

    Landscape(HistogramStack stack) {
        this.stack = stack;
        int bins = stack.bins().count();
        // In a masked scan the lowest bin dwarfs all others, so it does not set the top.
        int[] counts = IntStream.range(0, stack.sliceCount() * bins)
                .filter(at -> at % bins > 0)
                .map(at -> stack.count(at / bins, at % bins))
                .filter(count -> count > 0)
                .sorted()
                .toArray();
        double top = counts.length == 0 ? 1 : counts[(int) (TOP_QUANTILE * counts.length)];
        heights = new float[stack.sliceCount()][bins];
        for (int slice = 0; slice < heights.length; slice++) {
            for (int bin = 0; bin < bins; bin++) {
                heights[slice][bin] = (float) Math.pow(Math.min(1, stack.count(slice, bin) / top), HEIGHT_POWER);
            }
        }
    }

    HistogramStack stack() {
        return stack;
    }

    /** Where a value lies across the plot, from 0 to 1. */
    double across(double value) {
        return (stack.bins().binOfValue(value) + 0.5) / stack.bins().count();
    }

    /** The value at the bin edge nearest to a place across the plot. */
    double valueAt(double across) {
        return stack.bins()
                .centre(Math.round(
                                Math.max(0, Math.min(1, across)) * stack.bins().count())
                        - 0.5);
    }

    int sliceAt(double up) {
        return cell(up, heights.length);
    }

    Frame heatMap(int width, int height) {
        int[] pixels = new int[width * height];
        for (int y = 0; y < height; y++) {
            float[] row = heights[sliceAt(1 - (y + 0.5) / height)];
            for (int x = 0; x < width; x++) {
                pixels[y * width + x] =
                        heat(row[cell((x + 0.5) / width, row.length)]).packed();
            }
        }
        return new Frame(width, height, pixels, "stack");
    }

    /** Drawn from front to back, each column only where it rises above what is already there. */
    Frame relief(int width, int height, Optional<Region> selected, int background) {
        int[] pixels = new int[width * height];
        Arrays.fill(pixels, background);
        int[] skyline = new int[width];
        Arrays.fill(skyline, height);
        int depths = Math.max(1, (int) (2 * RISE * height));
        int columns = Math.max(1, (int) ((1 - SKEW) * width));
        for (int step = 0; step < depths; step++) {
            double depth = (step + 0.5) / depths;
            int shift = (int) (SKEW * width * depth);
            int ground = (int) (height * (1 - RISE * depth));
            for (int column = 0; column < columns; column++) {
                double across = (column + 0.5) / columns;
                double level = smooth(across, depth);
                int top = (int) Math.max(0, ground - 1 - level * (1 - RISE) * height);
                int x = column + shift;
                if (top < skyline[x]) {
                    int colour = surface(across, depth, level, selected);
                    for (int y = top; y < Math.min(skyline[x], ground + 1); y++) {
                        pixels[y * width + x] = colour;
                    }
                    skyline[x] = top;
                }
            }
        }
        return new Frame(width, height, pixels, "stack");
    }

    /** A slice's ridge in a relief of that size, as x and y pairs. */
    int[] ridge(int slice, int width, int height) {
        double depth = (slice + 0.5) / heights.length;
        int columns = Math.max(1, (int) ((1 - SKEW) * width));
        int[] points = new int[2 * columns];
        for (int column = 0; column < columns; column++) {
            points[2 * column] = column + (int) (SKEW * width * depth);
            points[2 * column + 1] =
                    (int) (height * (1 - RISE * depth - (1 - RISE) * smooth((column + 0.5) / columns, depth)));
        }
        return points;
    }

    private int surface(double across, double depth, double level, Optional<Region> selected) {
        double value = stack.bins().centre(across * stack.bins().count() - 0.5);
        Rgb colour = heat(0.12 + 0.88 * level);
        if (selected.map(Region::selection)
                .filter(box -> value >= box.low() && value <= box.high() && box.includesSlice(sliceAt(depth)))
                .isPresent()) {
            colour = colour.mixed(selected.get().look().colour(), SELECTED_TINT);
        }
        // The light comes from the front left.
        double slope = smooth(across + 0.008, depth)
                - smooth(across - 0.008, depth)
                + 0.5 * (smooth(across, depth + 0.02) - smooth(across, depth - 0.02));
        return Rgb.BLACK.mixed(colour, 0.8 + 0.35 * Math.tanh(9 * slope)).packed();
    }

    /** Averaged over neighbouring bins, so that counting noise does not hide the lobes' shape. */
    private double smooth(double across, double depth) {
        double bin = across * stack.bins().count() - 0.5;
        double slice = Math.max(0, Math.min(heights.length - 1, depth * heights.length - 0.5));
        float[] near = heights[(int) slice];
        float[] far = heights[Math.min(heights.length - 1, (int) slice + 1)];
        double sum = 0;
        for (int at = (int) Math.floor(bin) - 1; at <= Math.floor(bin) + 2; at++) {
            int inside = Math.max(0, Math.min(near.length - 1, at));
            sum += (2 - Math.abs(at - bin)) / 4 * (near[inside] + (slice - (int) slice) * (far[inside] - near[inside]));
        }
        return sum;
    }

    private static Rgb heat(double level) {
        double place = level * (HEAT.size() - 1);
        int below = Math.min(HEAT.size() - 2, (int) place);
        return HEAT.get(below).mixed(HEAT.get(below + 1), place - below);
    }

    private static int cell(double share, int count) {
        return (int) Math.max(0, Math.min(count - 1, share * count));
    }
}
