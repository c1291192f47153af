package org.vesselight.render;

import org.vesselight.transfer.Rgb;

/**
 * What annotations are drawn with, so that a view and a picture file share one drawing. Positions are points, right and
 * down from the top left corner; a point is one pixel at 100 % display scale.
 */
public interface Pen {
    /** Which part of a text lies at its position. */
    enum Anchor {
        LEFT,
        CENTRE,
        RIGHT;

        /** The left end of a text of this width. */
        public double left(double x, double width) {
            return x - width * ordinal() / 2;
        }
    }

    double width();

    double height();

    /** A line through x0, y0, x1, y1 and so on. */
    void stroke(Rgb colour, double thickness, double... xy);

    /** The polygon x0, y0, x1, y1 and so on, with an opacity from 0 to 1. */
    void fill(Rgb colour, double opacity, double... xy);

    /** One line, about 12 points high, centred on y and with a dark edge that keeps it legible on any picture. */
    void text(Rgb colour, String text, double x, double y, Anchor anchor);

    double textWidth(String text);

    default void fillRectangle(Rgb colour, double opacity, double x, double y, double width, double height) {
        fill(colour, opacity, x, y, x + width, y, x + width, y + height, x, y + height);
    }

    /** A line with a dark edge. */
    default void edgedStroke(Rgb colour, double thickness, double... xy) {
        stroke(Rgb.BLACK, thickness + 1.5, xy);
        stroke(colour, thickness, xy);
    }

    /** The points of a closed circle, to stroke or fill. */
    static double[] circle(double x, double y, double radius) {
        int sides = 24;
        double[] xy = new double[2 * sides + 2];
        for (int at = 0; at <= sides; at++) {
            xy[2 * at] = x + radius * Math.cos(2 * Math.PI * at / sides);
            xy[2 * at + 1] = y + radius * Math.sin(2 * Math.PI * at / sides);
        }
        return xy;
    }
}
