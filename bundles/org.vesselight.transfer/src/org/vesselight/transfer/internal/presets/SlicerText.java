package org.vesselight.transfer.internal.presets;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.vesselight.transfer.Lighting;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.TransferFunction;

/** 3D Slicer's {@code .vp}: nine lines of numbers, with opacity per millimetre. */
public final class SlicerText {
    private static final List<String> LINES = List.of(
            "interpolation",
            "shading",
            "diffuse",
            "ambient",
            "specular",
            "specular power",
            "opacity",
            "gradient opacity",
            "colours");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final MathContext DIGITS = new MathContext(8);
    private static final int OLD_LINE_LIMIT = 1023;

    private record Line(int number, String meaning, String text) {
        IllegalArgumentException fault(String problem) {
            return new IllegalArgumentException("line " + number + " (" + meaning + ") " + problem);
        }

        double[] numbers() {
            return Arrays.stream(text.split("\\h+")).mapToDouble(this::parse).toArray();
        }

        private double parse(String word) {
            if (word.length() > 40 || !NUMBER.matcher(word).matches() || Double.isInfinite(Double.parseDouble(word))) {
                throw fault("has '" + word.substring(0, Math.min(40, word.length()))
                        + "' where a number such as 0.25 belongs");
            }
            return Double.parseDouble(word);
        }

        double coefficient() {
            double[] numbers = numbers();
            if (numbers.length != 1 || numbers[0] < 0) {
                throw fault("must be one number from 0 up");
            }
            return numbers[0];
        }

        VtkCurve curve(int width, int fewestPoints) {
            double[] numbers = numbers();
            int count = numbers.length - 1;
            if (numbers[0] != count) {
                throw fault("announces " + format(numbers[0]) + " numbers and has " + count);
            }
            if (count % width != 0 || count < fewestPoints * width || count > PresetValues.MOST_POINTS * width) {
                throw fault("must have " + width + " numbers for each of " + fewestPoints + " to "
                        + PresetValues.MOST_POINTS + " points");
            }
            List<double[]> rows = new ArrayList<>();
            for (int at = 1; at < numbers.length; at += width) {
                if (Arrays.stream(numbers, at + 1, at + width).anyMatch(level -> level < 0 || level > 1)) {
                    throw fault("must lie from 0 to 1, and does not at " + format(numbers[at]));
                }
                rows.add(Arrays.copyOfRange(numbers, at, at + width));
            }
            return new VtkCurve(rows);
        }
    }

    private SlicerText() {}

    public static Preset read(String text, String name) {
        List<Line> lines = lines(text);
        // Interpolation is always linear here, so the first line is only checked.
        lines.get(0).coefficient();
        Lighting lighting = new Lighting(
                lines.get(1).coefficient() != 0,
                lines.get(3).coefficient(),
                lines.get(2).coefficient(),
                lines.get(4).coefficient(),
                lines.get(5).coefficient());
        TransferFunction function = new TransferFunction(
                lines.get(6).curve(2, 1).opacity(),
                lines.get(8).curve(4, 1).colours(),
                lines.get(7).curve(2, 0).gradientOpacity());
        return Preset.of(name, function).withLighting(lighting);
    }

    /** Leaves out blank lines, and remarks after {@code =>} as in the example of Slicer's manual. */
    private static List<Line> lines(String text) {
        List<Line> lines = new ArrayList<>();
        Iterator<String> all = text.lines().iterator();
        for (int number = 1; all.hasNext() && lines.size() < LINES.size(); number++) {
            String content =
                    all.next().split("=>", 2)[0].replaceAll("[\\h\\x1a]", " ").strip();
            if (!content.isEmpty()) {
                lines.add(new Line(number, LINES.get(lines.size()), content));
            }
        }
        if (lines.size() < LINES.size()) {
            throw new IllegalArgumentException("a Slicer .vp file has 9 lines, and this has " + lines.size());
        }
        return lines;
    }

    public static String of(Preset preset) {
        Lighting lighting = preset.lighting();
        TransferFunction function = preset.function();
        return String.join(
                "\n",
                "1",
                lighting.shaded() ? "1" : "0",
                format(lighting.diffuse()),
                format(lighting.ambient()),
                format(lighting.specular()),
                format(lighting.specularPower()),
                line(VtkCurve.ofOpacity(UnitDistance.perMillimetre(function.opacity(), preset.unitDistanceMm()))),
                line(VtkCurve.ofGradientOpacity(function.gradientOpacity())),
                line(VtkCurve.ofColours(function.colours())),
                "");
    }

    /** Older versions of Slicer read each line into a buffer of fixed size. */
    public static boolean hasLongLine(Preset preset) {
        return of(preset).lines().anyMatch(line -> line.length() > OLD_LINE_LIMIT);
    }

    private static String line(VtkCurve curve) {
        List<String> numbers = curve.rows().stream()
                .flatMapToDouble(Arrays::stream)
                .mapToObj(SlicerText::format)
                .toList();
        return numbers.size() + " " + String.join(" ", numbers);
    }

    private static String format(double number) {
        BigDecimal rounded = new BigDecimal(number, DIGITS).stripTrailingZeros();
        return Math.abs(rounded.scale()) < 20 ? rounded.toPlainString() : rounded.toString();
    }
}
