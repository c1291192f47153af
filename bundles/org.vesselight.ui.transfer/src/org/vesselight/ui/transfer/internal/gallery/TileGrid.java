package org.vesselight.ui.transfer.internal.gallery;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Rows of equal tiles: as large as lets all of them show, or else small and scrolling. */
record TileGrid(int columns, int side, int captionHeight) {
    private static final int GAP = 6;
    private static final int SMALLEST = 104;
    private static final int LARGEST = 360;

    static TileGrid fitting(Point room, int count, int captionHeight) {
        int most = Math.max(1, (room.x - GAP) / (SMALLEST + GAP));
        for (int columns = 1; ; columns++) {
            TileGrid grid = new TileGrid(
                    columns, Math.max(GAP, Math.min(LARGEST, (room.x - GAP) / columns - GAP)), captionHeight);
            if (columns == most || grid.height(count) <= room.y) {
                return grid;
            }
        }
    }

    Rectangle place(int index) {
        return new Rectangle(
                GAP + index % columns * (side + GAP),
                GAP + index / columns * (side + captionHeight + GAP),
                side,
                side + captionHeight);
    }

    int height(int count) {
        return GAP + (count + columns - 1) / columns * (side + captionHeight + GAP);
    }
}
