package org.vesselight.grading.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vesselight.grading.Analysis;
import org.vesselight.grading.Scale;
import org.vesselight.transfer.Rgb;

/** A drawing in pixels from the top left, which the page writes as SVG and the workbench paints. */
public record Plot(String description, int width, int height, List<Mark> marks) {
    /** Something drawn. */
    public sealed interface Mark {}

    /** A colour that follows the theme. */
    public enum Ink {
        TEXT,
        FAINT,
        GRID,
        ACCENT,
        /** Dark in every theme, for text on a {@link Box}. */
        ON_BOX
    }

    /** Which part of a text lies at its position. */
    public enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** @param rgb a light colour, as {@code 0xRRGGBB} */
    public record Box(int x, int y, int width, int height, int rgb) implements Mark {}

    /** @param points x and y in turn */
    public record Line(Ink ink, int width, int... points) implements Mark {}

    /** Text about 12 pixels high, centred on {@code y}. */
    public record Words(int x, int y, String text, Anchor anchor, Ink ink) implements Mark {}

    private static final int CHARACTER_WIDTH = 7;
    private static final int ROW = 26;
    private static final int PANEL_WIDTH = 200;
    private static final int PANEL_SIDE = 150;
    private static final int PANEL_HEIGHT = 226;
    private static final Rgb LOW = Rgb.of(0xe8935a);
    private static final Rgb MIDDLE = Rgb.of(0xdcdfe3);
    private static final Rgb HIGH = Rgb.of(0x5aa2e0);

    /** A stacked bar of each method's grades, with their counts. */
    public static Plot distribution(Analysis analysis, Scale scale, int width) {
        List<Mark> marks = new ArrayList<>();
        int longest = analysis.methods().stream()
                .mapToInt(each -> label(each.method()).length())
                .max()
                .orElse(0);
        int left = Math.min(width * 2 / 5, longest * CHARACTER_WIDTH) + 16;
        int span = width - left - 8;
        int y = 4;
        for (Analysis.Summary each : analysis.methods()) {
            marks.add(new Words(
                    left - 8, y + ROW / 2 - 2, shortened(label(each.method()), left - 16), Anchor.END, Ink.TEXT));
            int below = 0;
            for (int step = 0; step < scale.steps() && each.n() > 0; step++) {
                int count = each.counts().get(step);
                int from = left + (int) ((long) span * below / each.n());
                below += count;
                int length = left + (int) ((long) span * below / each.n()) - from;
                if (count > 0) {
                    marks.add(new Box(from, y, Math.max(1, length - 1), ROW - 4, colour(step, scale)));
                }
                if (length > ("" + count).length() * CHARACTER_WIDTH + 4) {
                    marks.add(new Words(from + length / 2, y + ROW / 2 - 2, "" + count, Anchor.MIDDLE, Ink.ON_BOX));
                }
            }
            y += ROW;
        }
        int height = legend(marks, scale, left, y + 8, width);
        return new Plot("The share of each grade under each method, with its count", width, height, List.copyOf(marks));
    }

    private static int legend(List<Mark> marks, Scale scale, int left, int top, int width) {
        int x = left;
        int y = top;
        for (int step = 0; step < scale.steps(); step++) {
            String label = shortened(scale.label(scale.lowest() + step), width - left - 30);
            int length = label.length() * CHARACTER_WIDTH + 30;
            if (x > left && x + length > width) {
                x = left;
                y += 20;
            }
            marks.add(new Box(x, y, 12, 12, colour(step, scale)));
            marks.add(new Words(x + 17, y + 6, label, Anchor.START, Ink.FAINT));
            x += length;
        }
        return y + 22;
    }

    /** Orange to blue, which people with a red-green deficiency can tell apart. */
    private static int colour(int step, Scale scale) {
        double place = 2.0 * step / (scale.steps() - 1);
        return (place < 1 ? LOW.mixed(MIDDLE, place) : MIDDLE.mixed(HIGH, place - 1)).packed();
    }

    /** A panel for each method's visual grading characteristics curve against the reference. */
    public static Plot curves(Analysis analysis, int width) {
        List<Mark> marks = new ArrayList<>();
        int columns = Math.max(1, width / PANEL_WIDTH);
        int count = 0;
        for (Analysis.Curve curve : analysis.curves()) {
            panel(marks, curve, count % columns * PANEL_WIDTH + 30, count / columns * PANEL_HEIGHT + 42);
            count++;
        }
        return new Plot(
                "Each curve plots the share of the method's grades that reach a step (up) against the reference's (across)",
                width,
                (count + columns - 1) / columns * PANEL_HEIGHT,
                List.copyOf(marks));
    }

    private static void panel(List<Mark> marks, Analysis.Curve curve, int left, int top) {
        int right = left + PANEL_SIDE;
        int bottom = top + PANEL_SIDE;
        int middle = left + PANEL_SIDE / 2;
        String area = ResultTable.fixed(curve.area(), 2) + " (" + ResultTable.interval(curve) + ")";
        marks.add(new Words(
                middle, top - 30, shortened(label(curve.method()), PANEL_WIDTH - 6), Anchor.MIDDLE, Ink.TEXT));
        marks.add(new Words(middle, top - 13, area, Anchor.MIDDLE, Ink.FAINT));
        marks.add(new Line(Ink.GRID, 1, left, bottom, left, top, right, top, right, bottom, left, bottom, right, top));
        marks.add(new Words(left - 5, bottom + 10, "0", Anchor.END, Ink.FAINT));
        marks.add(new Words(left - 5, top + 4, "1", Anchor.END, Ink.FAINT));
        marks.add(new Words(right, bottom + 10, "1", Anchor.MIDDLE, Ink.FAINT));
        marks.add(new Words(middle, bottom + 10, "reference", Anchor.MIDDLE, Ink.FAINT));
        int[] points = curve.points().stream()
                .flatMapToInt(point -> IntStream.of(
                        left + (int) Math.round(point.reference() * PANEL_SIDE),
                        bottom - (int) Math.round(point.method() * PANEL_SIDE)))
                .toArray();
        if (points.length > 0) {
            marks.add(new Line(Ink.ACCENT, 2, points));
        }
    }

    /** A bare number would be taken for a grade or a count. */
    private static String label(String method) {
        return method.matches("\\d+") ? "Method " + method : method;
    }

    /** Drops the middle, since the names of related methods tend to differ at their ends. */
    private static String shortened(String text, int pixels) {
        int room = Math.max(5, pixels / CHARACTER_WIDTH);
        if (text.codePointCount(0, text.length()) <= room) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, room / 2)) + "…"
                + text.substring(text.offsetByCodePoints(text.length(), -(room - 1) / 2));
    }
}
