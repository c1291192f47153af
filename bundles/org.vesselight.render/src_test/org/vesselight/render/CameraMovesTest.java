package org.vesselight.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;

class CameraMovesTest {
    private static final Grid GRID = Grid.axial(100, 100, 100, new Vec3(1, 1, 1));
    private static final CameraMoves FRONT = new CameraMoves(Camera.fitting(GRID, StandardView.ANTERIOR), 600, 400);

    @Test
    void theNearSideFollowsThePointer() {
        Vec3 navel = FRONT.rotated(30, 20).project(new Vec3(0, -40, 0), 600, 400);
        assertTrue(navel.x() > 320 && navel.y() > 210, navel.toString());
    }

    @Test
    void panningMovesThePatientByTheDrag() {
        assertEquals(0, FRONT.panned(30, -20).project(Vec3.ZERO, 600, 400).distanceTo(new Vec3(330, 180, 0)), 1e-9);
    }

    @Test
    void zoomingHoldsThePointUnderThePointerAndHasLimits() {
        Vec3 held = FRONT.camera().unproject(100, 50, 600, 400);
        Camera closer = FRONT.zoomed(2, 100, 50, GRID);
        assertEquals(FRONT.camera().fieldMm() / 2, closer.fieldMm(), 1e-9);
        assertEquals(0, closer.project(held, 600, 400).distanceTo(new Vec3(100, 50, 0)), 1e-9);
        assertEquals(8, FRONT.zoomed(1e9, 0, 0, GRID).fieldMm(), 1e-9);
        assertTrue(FRONT.zoomed(1e-9, 0, 0, GRID).fieldMm() < 2000);
    }
}
