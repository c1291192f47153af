package org.vesselight.transfer;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Opacity and colour by intensity, in the scanner's units: linear between points and constant beyond the ends. Points
 * are kept sorted; two at one value make a step.
 *
 * @param opacity per {@link Preset#unitDistanceMm()}
 * @param gradientOpacity a factor on the opacity by gradient magnitude, in intensity per millimetre; empty for none
 */
public record TransferFunction(
        List<OpacityPoint> opacity, List<ColourPoint> colours, List<OpacityPoint> gradientOpacity) {
    public TransferFunction {
        if (opacity.isEmpty() || colours.isEmpty()) {
            throw new IllegalArgumentException("a transfer function needs an opacity point and a colour point");
        }
        opacity = sorted(opacity);
        colours = colours.stream()
                .sorted(Comparator.comparingDouble(ColourPoint::value))
                .toList();
        gradientOpacity = sorted(gradientOpacity);
    }

    /** The ML-VRT thesis, section 3.3.2: opacity and grey rise to a half, and grey goes on to 1 at the same slope. */
    public static TransferFunction thesisRamp(Breakpoints breakpoints) {
        double low = breakpoints.low();
        double high = breakpoints.high();
        return new TransferFunction(
                List.of(new OpacityPoint(low, 0), new OpacityPoint(high, 0.5)),
                List.of(
                        new ColourPoint(low, Rgb.BLACK),
                        new ColourPoint(high, Rgb.grey(0.5)),
                        new ColourPoint(2 * high - low, Rgb.WHITE)),
                List.of());
    }

    public double opacityAt(double value) {
        return interpolate(opacity, value);
    }

    public double gradientFactorAt(double magnitudePerMm) {
        return gradientOpacity.isEmpty() ? 1 : interpolate(gradientOpacity, magnitudePerMm);
    }

    public Rgb colourAt(double value) {
        ColourPoint before = colours.get(0);
        if (value < before.value()) {
            return before.colour();
        }
        for (ColourPoint point : colours) {
            if (value < point.value()) {
                return before.colour()
                        .mixed(point.colour(), (value - before.value()) / (point.value() - before.value()));
            }
            before = point;
        }
        return before.colour();
    }

    public TransferFunction withOpacity(List<OpacityPoint> points) {
        return new TransferFunction(points, colours, gradientOpacity);
    }

    public TransferFunction withColours(List<ColourPoint> points) {
        return new TransferFunction(opacity, points, gradientOpacity);
    }

    /** The same shape with every intensity moved to {@code intensity·stretch + shift}; the stretch is positive. */
    public TransferFunction rescaled(double stretch, double shift) {
        return new TransferFunction(
                moved(opacity, value -> value * stretch + shift),
                colours.stream()
                        .map(point -> new ColourPoint(point.value() * stretch + shift, point.colour()))
                        .toList(),
                moved(gradientOpacity, magnitude -> magnitude * stretch));
    }

    private static List<OpacityPoint> moved(List<OpacityPoint> points, DoubleUnaryOperator move) {
        return points.stream()
                .map(point -> new OpacityPoint(move.applyAsDouble(point.value()), point.opacity()))
                .toList();
    }

    private static List<OpacityPoint> sorted(List<OpacityPoint> points) {
        return points.stream()
                .sorted(Comparator.comparingDouble(OpacityPoint::value))
                .toList();
    }

    private static double interpolate(List<OpacityPoint> points, double value) {
        OpacityPoint before = points.get(0);
        if (value < before.value()) {
            return before.opacity();
        }
        for (OpacityPoint point : points) {
            if (value < point.value()) {
                double share = (value - before.value()) / (point.value() - before.value());
                return before.opacity() + share * (point.opacity() - before.opacity());
            }
            before = point;
        }
        return before.opacity();
    }
}
