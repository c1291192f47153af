package org.vesselight.vessels.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vesselight.vessels.CentrelinePoint;
import org.vesselight.vessels.Vessel;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;

/** A vessel with the cross-sections that it was measured from. */
public final class Track {
    private static final double SURE_WIDTH_VOXELS = 3;

    private final Optional<Track> parent;
    private final List<Section> sections;
    private final BitSet shared;
    private final BitSet atFork = new BitSet();

    /** @param shared the sections that lie within another vessel */
    Track(Optional<Track> parent, List<Section> sections, BitSet shared) {
        this.parent = parent;
        this.sections = sections;
        this.shared = shared;
    }

    List<Section> sections() {
        return sections;
    }

    boolean isShared(int section) {
        return shared.get(section);
    }

    boolean descendsFrom(Track other) {
        return this == other
                || parent.filter(track -> track.descendsFrom(other)).isPresent();
    }

    int nearest(Vec3 lps) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int n = 0; n < sections.size(); n++) {
            Vec3 offset = sections.get(n).plane().origin().minus(lps);
            if (offset.dot(offset) < least) {
                least = offset.dot(offset);
                nearest = n;
            }
        }
        return nearest;
    }

    /** The section of its own at which a walk from a given one stops getting nearer to a position. */
    int nearestFrom(int start, Vec3 lps) {
        int nearest = start;
        double leastMm = sections.get(start).plane().origin().distanceTo(lps);
        for (int direction = -1; direction <= 1; direction += 2) {
            for (int n = start + direction; n >= 0 && n < sections.size() && !shared.get(n); n += direction) {
                double mm = sections.get(n).plane().origin().distanceTo(lps);
                if (mm < leastMm) {
                    leastMm = mm;
                    nearest = n;
                } else if (Math.abs(n - nearest) > 2) {
                    // Centres jitter, so one step that is no nearer does not end the walk.
                    break;
                }
            }
        }
        return nearest;
    }

    /** Negative inside. */
    double distanceToWallMm(Vec3 lps) {
        Section section = sections.get(nearest(lps));
        return section.plane().origin().distanceTo(lps) - section.radiusTowards(lps);
    }

    /** Marks, here and in the parent, the stretch where the two lumens run into each other. */
    void markFork(double stepMm) {
        parent.ifPresent(other -> {
            int first = shared.nextClearBit(0);
            double radiusMm = Series.median(sections.stream()
                    .skip(first)
                    .limit(20)
                    .mapToDouble(section -> section.shape().minor())
                    .toArray());
            double lumen = Series.median(sections.stream()
                    .skip(first)
                    .limit(20)
                    .mapToDouble(Section::lumen)
                    .toArray());
            for (int n = 0;
                    n < sections.size()
                            && other.distanceToWallMm(sections.get(n).plane().origin()) < 0.8 * radiusMm;
                    n++) {
                atFork.set(n);
                int beside = other.nearest(sections.get(n).plane().origin());
                Section there = other.sections.get(beside);
                // A thin or faint branch leaves the parent's half maximum where it was.
                if (n >= first - 1
                        && radiusMm > 0.4 * there.shape().minor()
                        && lumen > (there.lumen() + there.floor()) / 2) {
                    int reach = (int) Math.ceil(radiusMm / stepMm);
                    other.atFork.set(Math.max(0, beside - reach), beside + reach + 1);
                }
            }
        });
    }

    /** The vessels of some tracks, among which each parent comes before its branches. */
    public static List<Vessel> vessels(List<Track> tracks, Grid grid, Levels levels) {
        return IntStream.range(0, tracks.size())
                .mapToObj(n -> {
                    Track track = tracks.get(n);
                    Vec3 start = track.sections.get(0).plane().origin();
                    return new Vessel(
                            n + 1,
                            track.parent.map(other ->
                                    new Vessel.Fork(tracks.indexOf(other) + 1, Math.max(1, other.nearest(start)))),
                            track.points(grid, levels));
                })
                .toList();
    }

    private List<CentrelinePoint> points(Grid grid, Levels levels) {
        List<CentrelinePoint> points = new ArrayList<>();
        double distanceMm = 0;
        for (int n = 0; n < sections.size(); n++) {
            Section section = sections.get(n);
            Vec3 lps = section.plane().origin();
            // Counting only the advance along the vessel keeps the sideways jitter of the centres out of its length.
            distanceMm += n == 0
                    ? 0
                    : Math.abs(lps.minus(points.get(n - 1).lps())
                            .dot(section.plane().normal()));
            points.add(new CentrelinePoint(
                    lps,
                    distanceMm,
                    2 * section.shape().minor(),
                    2 * Math.sqrt(section.shape().determinant()),
                    section.isClosed(),
                    !section.isClosed() || section.widthInVoxels(grid) < SURE_WIDTH_VOXELS,
                    atFork.get(n),
                    section.lumen() < levels.threshold()));
        }
        return points;
    }
}
