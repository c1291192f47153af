package org.vesselight.ui.tests;

import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.vesselight.render.LabelLayer;
import org.vesselight.volume.Vec3;
import org.vesselight.workbench.VolumeCanvas;

/** The Vessels view and its settings. */
final class VesselsPage {
    private VesselsPage() {}

    static void show() {
        Ui.showView("org.vesselight.views.vesselSettings");
        Ui.showView("org.vesselight.views.vessels");
    }

    static void find() {
        Input.click(Ui.button("Find Vessels"));
        Ui.labelContaining("Found ");
    }

    /** Waits for a first row within two points of this. */
    static void awaitFirstRow(int percent) {
        Table table = Ui.named(Table.class, "stenoses");
        Ui.waitUntil(
                "the table starts with about " + percent + " %",
                () -> table.getItemCount() > 0
                        && IntStream.rangeClosed(percent - 2, percent + 2)
                                .anyMatch(near -> table.getItem(0).getText().startsWith(near + " %")));
        Ui.settle();
    }

    static void clickFirstRow() {
        Table table = Ui.named(Table.class, "stenoses");
        Rectangle cell = Ui.call(() -> table.getItem(0).getBounds(1));
        Input.click(table, cell.x + 5, Ui.call(table::getHeaderHeight) + cell.height / 2);
    }

    static void enter(String field, String value) {
        Text text = Ui.named(Text.class, "vessels " + field);
        Ui.run(text::setFocus);
        Input.click(text);
        Ui.run(text::selectAll);
        Input.type(value);
        Input.press(SWT.CR);
    }

    static void clickIn3d(Vec3 lps) {
        VolumeCanvas canvas = Ui.named(VolumeCanvas.class, "volume");
        Ui.waitUntil("the picture is there", canvas::isRefined);
        Point size = Ui.call(canvas::getSize);
        Vec3 at = Ui.model().camera().get().project(lps, size.x, size.y);
        Input.click(canvas, (int) at.x(), (int) at.y());
    }

    static Optional<LabelLayer> layer() {
        return Optional.ofNullable(Ui.model().layers().get().get("org.vesselight.ui.vessels"));
    }
}
