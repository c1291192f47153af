package org.vesselight.ui.viewer.internal;

import java.util.Locale;
import org.vesselight.render.Annotations;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** Patient positions: kept within a volume, and worded as a side and a distance, never with a sign. */
final class Positions {
    private Positions() {}

    /** Such as "R 12.5", in millimetres along an LPS axis. */
    static String along(Vec3 axis, Vec3 lps) {
        double mm = Math.round(lps.dot(axis) * 10) / 10.0;
        return String.format(Locale.ROOT, "%s %.1f", Annotations.letter(mm < 0 ? axis.times(-1) : axis), Math.abs(mm));
    }

    static String of(Vec3 lps) {
        return along(Vec3.LEFT, lps) + "  " + along(Vec3.POSTERIOR, lps) + "  " + along(Vec3.SUPERIOR, lps) + " mm";
    }

    /** Moves a plane's point along its normal, but not so far that the plane leaves the volume. */
    static Vec3 slid(Grid grid, Vec3 point, Vec3 normal, double mm) {
        Vec3 unit = normal.unit();
        double reach = grid.extentMm(unit) / 2;
        double now = point.minus(grid.centre()).dot(unit);
        return point.plus(unit.times(Math.max(-reach, Math.min(reach, now + mm)) - now));
    }

    /** The value of the nearest voxel, as the scanner stored it. */
    static String valueAt(Volume volume, Vec3 lps) {
        Vec3 at = volume.grid().toIndex(lps);
        int i = (int) Math.round(at.x());
        int j = (int) Math.round(at.y());
        int k = (int) Math.round(at.z());
        return volume.grid().contains(i, j, k)
                ? ("CT".equals(volume.modality()) ? "%s HU" : "Value %s")
                        .formatted(Numbers.brief(volume.value(i, j, k)))
                : "Outside";
    }
}
