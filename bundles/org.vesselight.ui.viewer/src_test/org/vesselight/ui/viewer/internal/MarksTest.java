package org.vesselight.ui.viewer.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vesselight.render.Ruler;
import org.vesselight.render.SlicePlane;
import org.vesselight.transfer.Rgb;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;
import org.vesselight.workbench.Outline;

class MarksTest {
    @Test
    void aSliceShowsItsOwnRulersNearPointsAndAllLines() {
        Ruler inPlane = new Ruler(new Vec3(0, 0, 10), new Vec3(5, 5, 10));
        Ruler nextSlice = new Ruler(new Vec3(0, 0, 12), new Vec3(5, 5, 12));
        Ruler crossing = new Ruler(new Vec3(0, 0, 10), new Vec3(0, 0, 30));
        Outline near = new Outline(List.of(new Vec3(0, 0, 13)), Rgb.WHITE, "");
        Outline far = new Outline(List.of(new Vec3(0, 0, 30)), Rgb.WHITE, "");
        Outline line = new Outline(List.of(new Vec3(0, 0, 30), new Vec3(9, 0, 30)), Rgb.WHITE, "");
        Marks all = new Marks(List.of(inPlane, nextSlice, crossing), List.of(near, far, line));
        assertEquals(
                new Marks(List.of(inPlane), List.of(near, line)),
                all.inSlice(SlicePlane.AXIAL, Grid.axial(40, 40, 40, new Vec3(1, 1, 2)), new Vec3(3, 3, 10)));
    }
}
