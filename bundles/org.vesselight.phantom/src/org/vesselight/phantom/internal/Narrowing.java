package org.vesselight.phantom.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vesselight.phantom.Stenosis;
import org.vesselight.phantom.Vessel;
import org.vesselight.volume.Vec3;

/**
 * A stenosis with the profile of one period of a cosine.
 *
 * @param flattenedAlong the one direction in which the lumen narrows; empty for a round stenosis
 */
record Narrowing(Vec3 near, double percent, double lengthMm, Optional<Vec3> flattenedAlong) {
    Vessel applyTo(Vessel healthy) {
        Vec3 centre = healthy.nearest(near).lps();
        List<Vessel.Point> points = new ArrayList<>();
        for (Vessel.Point point : healthy.points()) {
            double phase = Math.min(1, 2 * point.lps().distanceTo(centre) / lengthMm);
            double narrowed = point.radiusMm() * (1 - percent / 100 * (1 + Math.cos(Math.PI * phase)) / 2);
            points.add(
                    new Vessel.Point(point.lps(), flattenedAlong.isPresent() ? point.radiusMm() : narrowed, narrowed));
        }
        return new Vessel(healthy.name(), points, flattenedAlong.orElse(healthy.flattenedAlong()));
    }

    /** No entry for 0 %. */
    List<Stenosis> truthIn(Vessel healthy) {
        Vessel.Point centre = healthy.nearest(near);
        double reference = 2 * centre.radiusMm();
        return percent == 0
                ? List.of()
                : List.of(new Stenosis(healthy.name(), centre.lps(), reference * (1 - percent / 100), reference));
    }
}
