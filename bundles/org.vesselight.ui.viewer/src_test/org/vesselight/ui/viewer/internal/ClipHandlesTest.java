package org.vesselight.ui.viewer.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.vesselight.render.Camera;
import org.vesselight.render.Clipping;
import org.vesselight.render.StandardView;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;

class ClipHandlesTest {
    private static final Grid GRID = Grid.axial(101, 101, 101, new Vec3(1, 1, 1));

    /** From the front at two pixels a millimetre, with the origin at (200, 200). */
    private static ClipHandles handles(Grid grid, Clipping clipping, boolean crop) {
        return new ClipHandles(
                grid,
                clipping,
                new Viewport(Camera.fitting(grid, StandardView.ANTERIOR).withFieldMm(200), 400, 400),
                crop);
    }

    private static Clipping pulled(ClipHandles handles, int x, int y, int dx, int dy) {
        return handles.at(new Point(x, y)).orElseThrow().pull().by(dx, dy);
    }

    private static ClipHandles planeFacing(Vec3 normal) {
        return handles(GRID, Clipping.NONE.withPlane(Optional.of(new Clipping.Plane(Vec3.ZERO, normal))), false);
    }

    @Test
    void aFaceFollowsThePointerAndNeverPassesItsOpposite() {
        ClipHandles box = handles(GRID, Clipping.NONE, true);
        assertEquals(4, box.handles().size(), "the front and back faces cannot be dragged from the front");
        assertEquals(0.7, pulled(box, 300, 200, -60, 25).cropTo().x(), 1e-9);
        assertEquals(0.25, pulled(box, 200, 300, 0, -50).cropFrom().z(), 1e-9);
        assertEquals(0.02, pulled(box, 300, 200, -999, 0).cropTo().x(), 1e-9);
        assertEquals(Clipping.NONE, pulled(box, 300, 200, 50, 0));
    }

    @Test
    void onAReversedGridTheSameSideOfThePatientIsCropped() {
        Grid reversed =
                new Grid(101, 101, 101, new Vec3(50, -50, -50), new Vec3(-1, 0, 0), Vec3.POSTERIOR, Vec3.SUPERIOR);
        assertEquals(
                0.3,
                pulled(handles(reversed, Clipping.NONE, true), 300, 200, -60, 0)
                        .cropFrom()
                        .x(),
                1e-9);
    }

    @Test
    void theDotSlidesThePlaneWithinTheVolume() {
        assertEquals(
                20,
                pulled(planeFacing(Vec3.LEFT), 200, 200, 40, 15)
                        .plane()
                        .orElseThrow()
                        .point()
                        .x(),
                1e-9);
        assertEquals(
                50,
                pulled(planeFacing(Vec3.LEFT), 200, 200, 900, 0)
                        .plane()
                        .orElseThrow()
                        .point()
                        .x(),
                1e-9);
        assertEquals(
                10,
                pulled(planeFacing(new Vec3(0, -1, 0)), 200, 200, 0, -20)
                        .plane()
                        .orElseThrow()
                        .point()
                        .y(),
                1e-9);
    }

    @Test
    void theRingTiltsThePlaneTowardsThePointer() {
        Vec3 normal = pulled(planeFacing(new Vec3(0, -1, 0)), 215, 200, 32, 0)
                .plane()
                .orElseThrow()
                .normal();
        assertEquals(0, normal.distanceTo(new Vec3(0.5, -Math.sqrt(0.75), 0)), 1e-9);
    }
}
