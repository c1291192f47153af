package org.vesselight.ui.viewer.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.api.Test;

class SliceLayoutTest {
    @Test
    void thePanesShareAnyRoomWithoutOverlapOrSlivers() {
        for (int[] size : new int[][] {{280, 600}, {700, 900}, {1900, 900}, {1070, 200}}) {
            List<Rectangle> places = SliceLayout.places(size[0], size[1]);
            Rectangle whole = new Rectangle(0, 0, size[0], size[1]);
            for (int index = 0; index < 3; index++) {
                Rectangle place = places.get(index);
                assertEquals(whole, whole.union(place));
                assertFalse(place.intersects(places.get((index + 1) % 3)));
                assertTrue(Math.max(place.width, place.height) < 2 * Math.min(place.width, place.height));
            }
            assertTrue(places.stream()
                            .mapToInt(place -> place.width * place.height)
                            .sum()
                    > 0.98 * size[0] * size[1]);
        }
    }
}
