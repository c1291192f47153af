package org.vesselight.ui.series.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.vesselight.transfer.Rgb;
import org.vesselight.workbench.Palette;

/** A drawing of an aorta and its branches, for the preview while it has no series. */
final class VesselSketch {
    /** The drawing's own units: x from the midline, y from the top. */
    private static final float HEIGHT = 100;

    private static final float WIDTH = 80;
    private static final float FILLED_SHARE = 0.72f;
    private static final int STEPS = 20;
    private static final Rgb ARTERY = Rgb.of(0xf0643c);

    /** Each is a cubic curve as four points, then its width at the start and at the end. */
    private static final float[][] VESSELS = {
        {3, 2, 5, 22, -2, 42, 0, 68, 7.4f, 5.6f},
        {0, 67, -2, 76, -12, 82, -15, 98, 5, 3},
        {0, 67, 2, 76, 13, 82, 16, 98, 5, 3},
        {-8.6f, 82, -6, 86, -5, 90, -6, 96, 2, 1},
        {9.2f, 82, 6.5f, 86, 6, 90, 7, 96, 2, 1},
        {1, 33, -7, 31, -12, 37, -21, 38, 3, 2},
        {-21, 38, -25, 38, -26, 33, -29, 30, 1.8f, 0.6f},
        {-21, 38, -25, 38.5f, -28, 38, -32, 39, 1.6f, 0.6f},
        {-21, 38, -24, 39, -25, 44, -28, 48, 1.8f, 0.6f},
        {2, 30, 6, 29, 8, 29.5f, 10.5f, 30.5f, 3.2f, 1.1f},
        {10.5f, 30.5f, 11.5f, 31, 12.5f, 31.4f, 14, 32, 1.1f, 2.5f},
        {14, 32, 17, 33, 19, 34, 22, 34, 2.5f, 2},
        {22, 34, 26, 34, 27, 29, 30, 26, 1.8f, 0.6f},
        {22, 34, 26, 34.5f, 29, 34, 33, 35, 1.6f, 0.6f},
        {22, 34, 25, 35, 26, 40, 29, 44, 1.8f, 0.6f},
        {3, 15, 12, 8, 16, 19, 27, 10, 2.2f, 0.8f},
        {3, 16, -5, 17, -10, 14, -19, 8, 2.2f, 0.8f},
    };

    /** The centres of the kidneys. */
    private static final float[][] KIDNEYS = {{-28, 39}, {29, 35}};

    private VesselSketch() {}

    static void paint(GC gc, Point size) {
        Palette palette = Palette.current();
        gc.setBackground(palette.plot());
        gc.fillRectangle(0, 0, size.x, size.y);
        gc.setAntialias(SWT.ON);
        float scale = FILLED_SHARE * Math.min(size.x / WIDTH, size.y / HEIGHT);
        float left = size.x / 2f;
        float top = (size.y - HEIGHT * scale) / 2.2f;
        gc.setBackground(blend(palette, 0.1));
        for (float[] kidney : KIDNEYS) {
            gc.fillOval(
                    Math.round(left + (kidney[0] - 8) * scale),
                    Math.round(top + (kidney[1] - 14) * scale),
                    Math.round(16 * scale),
                    Math.round(28 * scale));
        }
        // Narrower, brighter strokes over wide, dim ones round the vessels.
        for (float share = 1; share > 0.2f; share -= 0.125f) {
            gc.setForeground(blend(palette, 0.3 + 0.55 * Math.sqrt(1 - share * share)));
            for (float[] vessel : VESSELS) {
                stroke(gc, vessel, left, top, scale, share);
            }
        }
    }

    private static void stroke(GC gc, float[] vessel, float left, float top, float scale, float share) {
        for (int step = 0; step < STEPS; step++) {
            float from = (float) step / STEPS;
            float to = (step + 1f) / STEPS;
            Path piece = new Path(gc.getDevice());
            piece.moveTo(left + scale * along(vessel, 0, from), top + scale * along(vessel, 1, from));
            piece.lineTo(left + scale * along(vessel, 0, to), top + scale * along(vessel, 1, to));
            gc.setLineAttributes(new LineAttributes(
                    scale * share * (vessel[8] + from * (vessel[9] - vessel[8])), SWT.CAP_ROUND, SWT.JOIN_ROUND));
            gc.drawPath(piece);
            piece.dispose();
        }
    }

    private static float along(float[] vessel, int axis, float t) {
        float u = 1 - t;
        return u * u * u * vessel[axis]
                + 3 * u * t * (u * vessel[2 + axis] + t * vessel[4 + axis])
                + t * t * t * vessel[6 + axis];
    }

    private static Color blend(Palette palette, double share) {
        return Palette.colour(rgb(palette.plot()).mixed(ARTERY, share));
    }

    private static Rgb rgb(Color colour) {
        return Rgb.of(colour.getRed() << 16 | colour.getGreen() << 8 | colour.getBlue());
    }
}
