package org.vesselight.ui.tests;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Text;
import org.vesselight.render.Camera;
import org.vesselight.render.LabelLayer;
import org.vesselight.render.SlicePlane;
import org.vesselight.volume.Mask;
import org.vesselight.volume.Vec3;

/** The Histogram Stack and Regions views. */
final class StackPage {
    private static final String STACK_VIEW = "org.vesselight.views.stack";

    StackPage() {
        Ui.showView(STACK_VIEW);
        heatMap();
        Ui.settle();
    }

    /** Leaves the folders as other tests expect them. */
    void close() {
        Ui.run(() -> Optional.ofNullable(Ui.page().findView("org.vesselight.views.regions"))
                .ifPresent(Ui.page()::hideView));
        Ui.showView("org.vesselight.views.transfer");
    }

    Canvas heatMap() {
        return Ui.named(Canvas.class, "stack-heat-map");
    }

    Canvas slice() {
        return Ui.named(Canvas.class, "stack-slice");
    }

    /** Drags between two patient positions in a slice view that shows the whole volume. */
    void dragInSlice(SlicePlane plane, Vec3 from, Vec3 to) {
        Canvas pane = Ui.named(Canvas.class, plane.label().toLowerCase(Locale.ROOT));
        Point size = Ui.call(pane::getSize);
        Camera camera = plane.fitting(Ui.model().volume().orElseThrow().grid(), from, size.x, size.y);
        List<Point> ends = Stream.of(from, to)
                .map(lps -> camera.project(lps, size.x, size.y))
                .map(at -> new Point((int) at.x(), (int) at.y()))
                .toList();
        Input.drag(pane, ends.get(0), ends.get(1));
        Ui.settle();
    }

    /** Drags between two places given as shares of the heat map's panel, from its top left. */
    void dragOnHeatMap(double fromX, double fromY, double toX, double toY) {
        Input.drag(heatMap(), onHeatMap(fromX, fromY), onHeatMap(toX, toY));
        Ui.settle();
    }

    void hover(double y) {
        for (double x : new double[] {0.5, 0.52}) {
            Input.moveTo(heatMap(), onHeatMap(x, y).x, onHeatMap(x, y).y);
        }
        Ui.settle();
    }

    private Point onHeatMap(double x, double y) {
        Point size = Ui.call(heatMap()::getSize);
        return new Point((int) (x * size.x), (int) (y * size.y));
    }

    void enter(String field, String text) {
        Text widget = Ui.named(Text.class, field);
        Input.click(widget);
        Ui.run(widget::selectAll);
        Input.type(text);
        Input.press(SWT.CR);
        Ui.settle();
    }

    /** The voxels that the slice and 3D views show as the region with this number, from 1. */
    Mask shown(int number) {
        BitSet bits = new BitSet();
        for (LabelLayer layer : Ui.model().layers().get().values()) {
            IntStream.range(0, layer.labels().length)
                    .filter(index -> layer.labels()[index] == number)
                    .forEach(bits::set);
        }
        return new Mask(Ui.model().volume().orElseThrow().grid(), bits);
    }
}
