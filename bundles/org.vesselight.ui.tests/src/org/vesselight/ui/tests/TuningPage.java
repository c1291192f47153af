package org.vesselight.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.OpacityPoint;
import org.vesselight.transfer.Preset;
import org.vesselight.workbench.Palette;
import org.vesselight.workbench.VolumeCanvas;

/** The estimation panel, the transfer function editor and the gallery. Handles are found by eye, as a user finds them. */
final class TuningPage {
    /** Just inside the top edge of the breakpoints' flags, above their text. */
    private static final int FLAG_ROW = 5;

    private static final int COLOUR_BAR_FROM_BOTTOM = 24;

    private TuningPage() {}

    static Canvas plot() {
        Ui.showView("org.vesselight.views.transfer");
        return Ui.named(Canvas.class, "transfer plot");
    }

    static void showEstimation() {
        Ui.showView("org.vesselight.views.estimation");
    }

    static void showGallery() {
        Ui.showView("org.vesselight.views.gallery");
    }

    static Preset preset() {
        return Ui.model().preset().get();
    }

    static List<OpacityPoint> opacity() {
        return preset().function().opacity();
    }

    static Estimate estimate() {
        return Ui.model().estimate().get().orElseThrow();
    }

    /** A point on the flag of the first or the second breakpoint. */
    static Point flag(boolean low) {
        int[] columns = IntStream.range(0, size().x)
                .filter(inAccent(x -> new Point(x, FLAG_ROW)))
                .toArray();
        assertTrue(columns.length > 20, "The breakpoints' flags are not on the screen");
        return new Point(low ? columns[0] + 6 : columns[columns.length - 1] - 6, FLAG_ROW + 6);
    }

    static void dragBy(Point from, int right, int down) {
        Input.drag(plot(), from, new Point(from.x + right, from.y + down));
    }

    /** The opacity curve, at a share of the plot's width. */
    static Point onCurve(double across) {
        int x = (int) (across * size().x);
        return new Point(
                x,
                IntStream.range(0, size().y)
                        .filter(inAccent(y -> new Point(x, y)))
                        .max()
                        .orElseThrow());
    }

    static Point onColourBar(double across) {
        return new Point((int) (across * size().x), size().y - COLOUR_BAR_FROM_BOTTOM);
    }

    private static Point size() {
        return Ui.call(plot()::getSize);
    }

    /** Tests places in the plot, as it is on the screen now, for the colour of the flags and the opacity curve. */
    private static IntPredicate inAccent(IntFunction<Point> place) {
        Ui.run(plot()::update);
        Ui.pause(150);
        ImageData picture = Ui.screenshot(plot());
        RGB accent = Ui.call(() -> Palette.current().accent().getRGB());
        return at -> accent.equals(picture.palette.getRGB(picture.getPixel(place.apply(at).x, place.apply(at).y)));
    }

    static void type(String field, String text) {
        Text input = Ui.named(Text.class, field);
        Input.click(input);
        Ui.run(input::selectAll);
        Input.type(text);
        Input.press(SWT.CR);
    }

    /** Steps through a drop-down list with the arrow keys. */
    static void choose(String list, String start) {
        Combo combo = Ui.named(Combo.class, list);
        List<String> items = List.of(Ui.call(combo::getItems));
        int wanted = items.indexOf(items.stream()
                .filter(item -> item.startsWith(start))
                .findFirst()
                .orElseThrow());
        int steps = wanted - Ui.call(combo::getSelectionIndex);
        Ui.run(combo::forceFocus);
        for (int step = 0; step < Math.abs(steps); step++) {
            Input.press(steps > 0 ? SWT.ARROW_DOWN : SWT.ARROW_UP);
        }
    }

    /** The 3D view, once it shows the model's scene at full quality. */
    static ImageData picture() {
        Ui.showView("org.vesselight.views.volume");
        VolumeCanvas canvas = Ui.named(VolumeCanvas.class, "volume");
        Ui.waitUntil(
                "the picture is refined", () -> canvas.scene().equals(Ui.model().scene()) && canvas.isRefined());
        Ui.pause(150);
        return Ui.screenshot(canvas);
    }
}
