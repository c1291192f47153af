package org.vesselight.render;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.vesselight.render.Pen.Anchor;
import org.vesselight.render.internal.FramePen;
import org.vesselight.render.internal.OrientationCube;
import org.vesselight.transfer.Rgb;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Vec3;

/** What is drawn over a picture, in the views and in files alike. None of it identifies a patient. */
public final class Annotations {
    /** The colour of letters and scales. */
    public static final Rgb INK = Rgb.of(0xd5dce6);

    private static final Rgb RULER = Rgb.of(0x7ee7ff);
    private static final double MARGIN = 10;
    private static final double POINTS_ACROSS = 560;
    private static final double SMALLEST_SCALE = 0.75;
    private static final int SMALLEST_ANNOTATED_PIXELS = 100;

    private Annotations() {}

    /** A copy of the frame with the orientation cube, the scale bar and the last layer's legend. Blocks briefly. */
    public static Frame draw(Frame frame, Scene scene) {
        return draw(frame, pen -> paint(pen, scene));
    }

    /**
     * A copy of the frame with any drawing on it, in proportion to the frame's size. A frame under 100 pixels on its
     * shorter side has no room, and is returned as it is.
     */
    public static Frame draw(Frame frame, Consumer<Pen> drawing) {
        int shorter = Math.min(frame.width(), frame.height());
        if (shorter < SMALLEST_ANNOTATED_PIXELS) {
            return frame;
        }
        Frame copy = new Frame(frame.width(), frame.height(), frame.pixels().clone(), frame.renderer());
        try (FramePen pen = new FramePen(copy, Math.max(SMALLEST_SCALE, shorter / POINTS_ACROSS))) {
            drawing.accept(pen);
        }
        int[] pixels = copy.pixels();
        for (int at = 0; at < pixels.length; at++) {
            // Java2D's blending leaves an alpha in the top byte.
            pixels[at] &= 0xffffff;
        }
        return copy;
    }

    /** The annotation of a 3D picture. */
    public static void paint(Pen pen, Scene scene) {
        OrientationCube.draw(pen, scene.camera());
        paintScaleBar(pen, scene.camera());
        scene.layers().stream()
                .flatMap(layer -> layer.legend().stream())
                .reduce((earlier, later) -> later)
                .ifPresent(legend -> paintLegend(pen, legend));
    }

    /** The annotation of a slice: the patient's side at each edge, and the scale bar. */
    public static void paintSlice(Pen pen, Camera camera) {
        double x = pen.width() / 2;
        double y = pen.height() / 2;
        pen.text(INK, letter(camera.up()), x, MARGIN, Anchor.CENTRE);
        pen.text(INK, letter(camera.up().times(-1)), x, pen.height() - MARGIN, Anchor.CENTRE);
        pen.text(INK, letter(camera.right().times(-1)), MARGIN, y, Anchor.CENTRE);
        pen.text(INK, letter(camera.right()), pen.width() - MARGIN, y, Anchor.CENTRE);
        paintScaleBar(pen, camera);
    }

    /** A ruler with its ends marked and its true length, which is more than it looks if it runs into the picture. */
    public static void paintRuler(Pen pen, Camera camera, Ruler ruler) {
        Optional<Vec3> start = place(pen, camera, ruler.from());
        Optional<Vec3> end = place(pen, camera, ruler.to());
        if (start.isEmpty() || end.isEmpty()) {
            return;
        }
        Vec3 from = start.get();
        Vec3 to = end.get();
        pen.edgedStroke(RULER, 1.3, from.x(), from.y(), to.x(), to.y());
        Vec3 tick = new Vec3(from.y() - to.y(), to.x() - from.x(), 0).unit().times(4);
        for (Vec3 at : List.of(from, to)) {
            pen.edgedStroke(RULER, 1.3, at.x() - tick.x(), at.y() - tick.y(), at.x() + tick.x(), at.y() + tick.y());
        }
        double mm = ruler.lengthMm();
        String label =
                (mm < 1 ? String.format(Locale.ROOT, "%.2g", mm) : String.format(Locale.ROOT, "%.1f", mm)) + " mm";
        Vec3 right = from.x() > to.x() ? from : to;
        Vec3 left = from.x() > to.x() ? to : from;
        double width = pen.textWidth(label);
        Vec3 at = right.x() + MARGIN + width < pen.width()
                ? right.plus(new Vec3(8, 0, 0))
                : left.minus(new Vec3(8 + width, 0, 0));
        pen.fillRectangle(Rgb.BLACK, 0.6, at.x() - 2, at.y() - 8, width + 4, 16);
        pen.text(RULER, label, at.x(), at.y(), Anchor.LEFT);
    }

    /** As {@link Camera#project}, in the pen's points; empty for a position behind a perspective camera. */
    public static Optional<Vec3> place(Pen pen, Camera camera, Vec3 lps) {
        if (camera.perspective() && lps.minus(camera.eye()).dot(camera.forward()) < camera.fieldMm() / 100) {
            return Optional.empty();
        }
        Vec3 inUnitSquare = camera.project(lps, 1, 1);
        double shorter = Math.min(pen.width(), pen.height());
        return Optional.of(new Vec3(
                pen.width() / 2 + (inUnitSquare.x() - 0.5) * shorter,
                pen.height() / 2 + (inUnitSquare.y() - 0.5) * shorter,
                inUnitSquare.z()));
    }

    /** L, R, P, A, S or I: the side of the patient that a direction mostly points to. */
    public static String letter(Vec3 direction) {
        int axis = 0;
        for (int other = 1; other < 3; other++) {
            axis = Math.abs(direction.get(other)) > Math.abs(direction.get(axis)) ? other : axis;
        }
        return String.valueOf((direction.get(axis) > 0 ? "LPS" : "RAI").charAt(axis));
    }

    private static void paintScaleBar(Pen pen, Camera camera) {
        double mmPerPoint = camera.fieldMm() / Math.min(pen.width(), pen.height());
        double mm = roundBelow(Math.min(130, pen.width() * 0.3) * mmPerPoint);
        double left = MARGIN + 0.5;
        double right = left + mm / mmPerPoint;
        double y = Math.floor(pen.height() - MARGIN) + 0.5;
        pen.edgedStroke(INK, 1, left, y - 4, left, y, right, y, right, y - 4);
        String label = Numbers.brief(mm) + (camera.perspective() ? " mm at the centre" : " mm");
        pen.text(INK, label, left, y - 13, Anchor.LEFT);
    }

    /** The largest 1, 2 or 5 times a power of ten that does not exceed the limit. */
    private static double roundBelow(double limit) {
        double power = Math.pow(10, Math.floor(Math.log10(limit)));
        return power * (limit >= 5 * power ? 5 : limit >= 2 * power ? 2 : 1);
    }

    private static void paintLegend(Pen pen, Legend legend) {
        double barWidth = 12;
        double length = Math.min(200, pen.height() * 0.4);
        double left = pen.width() - MARGIN - barWidth;
        double bottom = (pen.height() + length) / 2;
        int bands = legend.colours().size();
        for (int band = 0; band < bands; band++) {
            // Each band runs on to the top, under the later ones, so that no seam shows between them.
            double height = length * (bands - band) / bands;
            pen.fillRectangle(legend.colours().get(band), 1, left, bottom - length, barWidth, height);
        }
        pen.text(INK, legend.title(), left + barWidth, bottom - length - 18, Anchor.RIGHT);
        double span = legend.max() - legend.min();
        if (!(span > 0) || !Double.isFinite(span)) {
            return;
        }
        double step = roundBelow(span * Math.min(1, 45 / length));
        for (double tick = Math.ceil(legend.min() / step - 1e-9); tick * step <= legend.max() + step * 1e-9; tick++) {
            double y = bottom - length * (tick * step - legend.min()) / span;
            pen.stroke(INK, 1, left - 3, y, left, y);
            pen.text(INK, Numbers.brief(tick * step), left - 6, y, Anchor.RIGHT);
        }
    }
}
