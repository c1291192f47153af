package org.vesselight.render.casting;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.vesselight.transfer.ColourPoint;
import org.vesselight.transfer.OpacityPoint;
import org.vesselight.transfer.Rgb;
import org.vesselight.transfer.TransferFunction;

/** A transfer function at every level of one volume. */
record Curves(float[] opacity, float[] red, float[] green, float[] blue) {
    static Curves of(TransferFunction function, Levels levels) {
        List<ColourPoint> colours = function.colours();
        double[] colourLevels = each(colours, point -> levels.ofValue(point.value()));
        return new Curves(
                sample(
                        each(function.opacity(), point -> levels.ofValue(point.value())),
                        each(function.opacity(), OpacityPoint::opacity)),
                sample(colourLevels, each(colours, point -> point.colour().red())),
                sample(colourLevels, each(colours, point -> point.colour().green())),
                sample(colourLevels, each(colours, point -> point.colour().blue())));
    }

    /** Opaque wherever the opacity is at least half its peak, in the colour of the peak. */
    Curves asSurface() {
        int top = levelReaching(1);
        float half = opacity[top] / 2;
        float[] solid = new float[Levels.COUNT];
        for (int level = 0; level < Levels.COUNT; level++) {
            solid[level] = half > 0 && opacity[level] >= half ? 1 : 0;
        }
        return new Curves(solid, constant(red[top]), constant(green[top]), constant(blue[top]));
    }

    float peakOpacity() {
        float peak = 0;
        for (float value : opacity) {
            peak = value > peak ? value : peak;
        }
        return peak;
    }

    /** The first level that shows with at least this share of the peak opacity; the last level if none shows. */
    int levelReaching(float share) {
        float wanted = share * peakOpacity();
        int level = 0;
        while (level < Levels.COUNT - 1 && (opacity[level] < wanted || opacity[level] == 0)) {
            level++;
        }
        return level;
    }

    Rgb colourAt(int level) {
        return new Rgb(red[level], green[level], blue[level]);
    }

    private static <T> double[] each(List<T> points, ToDoubleFunction<T> part) {
        return points.stream().mapToDouble(part).toArray();
    }

    private static float[] constant(float value) {
        float[] curve = new float[Levels.COUNT];
        Arrays.fill(curve, value);
        return curve;
    }

    private static float[] sample(double[] levels, double[] values) {
        float[] curve = constant((float) values[values.length - 1]);
        Arrays.fill(curve, 0, firstFrom(levels[0]), (float) values[0]);
        for (int point = 1; point < levels.length; point++) {
            double start = levels[point - 1];
            double slope = (values[point] - values[point - 1]) / (levels[point] - start);
            int end = firstFrom(levels[point]);
            for (int level = firstFrom(start); level < end; level++) {
                curve[level] = (float) (values[point - 1] + slope * (level - start));
            }
        }
        return curve;
    }

    private static int firstFrom(double level) {
        return (int) Math.max(0, Math.min(Levels.COUNT, Math.ceil(level)));
    }
}
