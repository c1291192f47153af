package org.vesselight.ui.series.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.vesselight.render.Camera;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;

class StoredSlicesTest {
    @Test
    void thePatientsLeftIsOnTheRightHoweverACoronalSliceIsStored() {
        for (int storage = 0; storage < 8; storage++) {
            Vec3 across = Vec3.LEFT.times((storage & 1) == 0 ? 1 : -1).rotated(Vec3.SUPERIOR, 0.2);
            Vec3 down = Vec3.SUPERIOR.times((storage & 2) == 0 ? 1 : -1);
            Grid grid = new Grid(
                    8, 8, 3, Vec3.ZERO, storage < 4 ? across : down, storage < 4 ? down : across, Vec3.POSTERIOR);
            Camera camera = StoredSlices.facing(grid, 2, 100, 100);
            assertEquals(Math.cos(0.2), camera.right().x(), 1e-9);
            assertEquals(1, camera.up().z(), 1e-9);
            assertEquals(2, grid.toIndex(camera.unproject(0, 0, 100, 100)).z(), 1e-9);
        }
    }
}
