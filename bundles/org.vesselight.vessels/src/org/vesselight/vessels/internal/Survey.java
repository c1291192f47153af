package org.vesselight.vessels.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/**
 * Traces a mask and measures every course that proves to be a vessel.
 *
 * @param cutShort whether the mask has more branches than were traced
 * @param measuredShare how much of all that was traced has the closed cross-sections of a vessel
 */
public record Survey(List<Track> tracks, boolean cutShort, double measuredShare) {
    private static final String ACTIVITY = "Measuring diameters";
    private static final int FEWEST_SECTIONS = 6;
    private static final double LEAST_CLOSED_SHARE = 0.5;
    private static final int LONGEST_OPEN_STEPS = 20;

    /** Adds to the voxels where it carries a vessel across a gap. */
    public static Survey of(Volume volume, Levels levels, BitSet voxels, Progress progress) {
        Grid grid = volume.grid();
        Tracer tracer = new Tracer(grid, voxels, progress.part(0, 0.2));
        if (Gaps.bridge(volume, levels, voxels, tracer.courses())) {
            tracer = new Tracer(grid, voxels, progress.part(0.2, 0.35));
        }
        List<Skeleton.Course> courses = tracer.courses();
        List<List<Section>> rough = new ArrayList<>();
        for (Skeleton.Course course : courses) {
            progress.advance(0.35 + 0.35 * rough.size() / courses.size(), ACTIVITY);
            rough.add(Sections.along(course, volume, levels, progress));
        }
        PointSpread spread = PointSpread.estimate(
                volume, levels, rough.stream().flatMap(List::stream).toList(), progress);

        List<Track> tracks = new ArrayList<>();
        List<List<Track>> upstream = new ArrayList<>();
        for (int n = 0; n < courses.size(); n++) {
            progress.advance(0.75 + 0.25 * n / courses.size(), ACTIVITY);
            int parentCourse = courses.get(n).parent();
            List<Track> above = parentCourse < 0 ? List.of() : upstream.get(parentCourse);
            List<Track> own = tracks(rough.get(n), above, volume, spread);
            tracks.addAll(own);
            upstream.add(own.isEmpty() ? above : own);
        }

        long measured = tracks.stream()
                .flatMap(track -> track.sections().stream())
                .filter(Section::isClosed)
                .count();
        return new Survey(
                List.copyOf(tracks),
                tracer.isCutShort(),
                measured / Math.max(1.0, rough.stream().mapToInt(List::size).sum()));
    }

    private static List<Track> tracks(List<Section> rough, List<Track> above, Volume volume, PointSpread spread) {
        double stepMm = Voxels.sizeMm(volume.grid());
        Vec3 start = rough.get(0).plane().origin();
        Optional<Track> parent = above.stream()
                .filter(track -> track.distanceToWallMm(start) < 3 * stepMm)
                .findFirst();
        List<Section> all = Sections.withoutStrays(rough.stream()
                .map(section -> isWithin(parent, section) ? section.opened() : section)
                .toList());
        int ostium = (int)
                all.stream().takeWhile(section -> isWithin(parent, section)).count();
        List<Track> tracks = new ArrayList<>();
        for (int[] closed : stretches(all, stepMm)) {
            // A stub no longer than it is wide is a bulge of its parent, or a blob.
            double radiusMm = Series.median(Arrays.stream(closed)
                    .mapToDouble(n -> all.get(n).shape().major())
                    .toArray());
            int end = closed[closed.length - 1] + 1;
            if (closed.length >= Math.max(FEWEST_SECTIONS, radiusMm / stepMm)
                    && closed.length >= LEAST_CLOSED_SHARE * (end - closed[0])) {
                Optional<Track> joined =
                        parent.filter(track -> tracks.isEmpty() && isBridgeable(all, ostium - 1, closed[0], stepMm));
                List<Section> sections = joined.map(track -> fromCentreOf(track, all.subList(0, end), stepMm))
                        .orElse(all.subList(closed[0], end));
                BitSet shared = new BitSet();
                IntStream.range(0, sections.size())
                        .filter(n -> isWithin(joined, sections.get(n)))
                        .forEach(shared::set);
                Track track = new Track(
                        joined, Sections.smoothed(Sections.sized(sections, shared, volume, spread), spread), shared);
                track.markFork(stepMm);
                tracks.add(track);
            }
        }
        return tracks;
    }

    /** The indices of the closed sections, cut wherever the course runs for long through something that is no tube. */
    private static List<int[]> stretches(List<Section> sections, double stepMm) {
        int[] closed = IntStream.range(0, sections.size())
                .filter(n -> sections.get(n).isClosed())
                .toArray();
        List<int[]> stretches = new ArrayList<>();
        int first = 0;
        for (int n = 1; n <= closed.length; n++) {
            if (n == closed.length || !isBridgeable(sections, closed[n - 1], closed[n], stepMm)) {
                stretches.add(Arrays.copyOfRange(closed, first, n));
                first = n;
            }
        }
        return stretches;
    }

    /** Whether the open sections between two are few enough to be a fork or a tight stenosis. */
    private static boolean isBridgeable(List<Section> sections, int before, int after, double stepMm) {
        return after - before
                <= LONGEST_OPEN_STEPS + 3 * sections.get(after).shape().minor() / stepMm;
    }

    /** A traced branch may run along inside its parent for a while; this leads it straight from the middle to its ostium. */
    private static List<Section> fromCentreOf(Track parent, List<Section> sections, double stepMm) {
        List<Section> own = sections.stream()
                .dropWhile(section -> isWithin(Optional.of(parent), section))
                .toList();
        Section first = own.get(0);
        Section middle = parent.sections().get(parent.nearest(first.plane().origin()));
        Vec3 way = first.plane().origin().minus(middle.plane().origin());
        int steps = (int) Math.ceil(way.length() / stepMm);
        Stream<Section> link = IntStream.range(0, steps)
                .mapToObj(step -> Plane.across(
                        middle.plane().origin().plus(way.times((double) step / steps)),
                        way,
                        first.plane().u()))
                .map(plane -> Section.open(plane, first.shape().minor(), middle.lumen(), middle.floor()));
        return Stream.concat(link, own.stream()).toList();
    }

    private static boolean isWithin(Optional<Track> parent, Section section) {
        return parent.filter(track -> track.distanceToWallMm(section.plane().origin()) < 0)
                .isPresent();
    }
}
