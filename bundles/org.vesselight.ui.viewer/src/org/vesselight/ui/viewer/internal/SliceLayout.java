package org.vesselight.ui.viewer.internal;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/** Three panes in a column, in a row, or one large beside two small, as suits the room; or one pane alone. */
@NonNullByDefault({})
final class SliceLayout extends Layout {
    private static final int GAP = 2;
    private static final double COLUMN_BELOW_ASPECT = 0.7;
    private static final double ROW_ABOVE_ASPECT = 2.2;
    private static final double LARGE_SHARE = 0.6;

    private Control alone;

    /** Shows this pane alone, or all three again. */
    void toggleAlone(Control pane) {
        alone = alone == null ? pane : null;
        pane.getParent().layout();
    }

    /** The places of the axial, coronal and sagittal panes. */
    static List<Rectangle> places(int width, int height) {
        if (width < COLUMN_BELOW_ASPECT * height) {
            int each = (height + GAP) / 3;
            return List.of(
                    new Rectangle(0, 0, width, each - GAP),
                    new Rectangle(0, each, width, each - GAP),
                    new Rectangle(0, 2 * each, width, height - 2 * each));
        }
        if (width > ROW_ABOVE_ASPECT * height) {
            int each = (width + GAP) / 3;
            return List.of(
                    new Rectangle(0, 0, each - GAP, height),
                    new Rectangle(each, 0, each - GAP, height),
                    new Rectangle(2 * each, 0, width - 2 * each, height));
        }
        // The coronal slice is the large one, since angiograms are mostly acquired and read in that plane.
        if (width < height) {
            int top = (int) (LARGE_SHARE * height);
            int half = width / 2;
            return List.of(
                    new Rectangle(0, top, half - GAP, height - top),
                    new Rectangle(0, 0, width, top - GAP),
                    new Rectangle(half, top, width - half, height - top));
        }
        int left = (int) (LARGE_SHARE * width);
        int half = height / 2;
        return List.of(
                new Rectangle(left, 0, width - left, half - GAP),
                new Rectangle(0, 0, left - GAP, height),
                new Rectangle(left, half, width - left, height - half));
    }

    @Override
    protected Point computeSize(Composite composite, int widthHint, int heightHint, boolean flushCache) {
        return new Point(Math.max(0, widthHint), Math.max(0, heightHint));
    }

    @Override
    protected void layout(Composite composite, boolean flushCache) {
        Rectangle area = composite.getClientArea();
        List<Rectangle> places = places(area.width, area.height);
        Control[] panes = composite.getChildren();
        for (int index = 0; index < panes.length; index++) {
            panes[index].setVisible(alone == null || alone == panes[index]);
            panes[index].setBounds(alone == panes[index] ? area : places.get(index));
        }
    }
}
