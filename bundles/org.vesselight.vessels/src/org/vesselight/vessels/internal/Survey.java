package org.vesselight.vessels.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/**
 * Traces a mask and measures every course that proves to be a vessel.
 *
 * @param cutShort whether the mask has more branches than were traced
 */
public record Survey(List<Track> tracks, boolean cutShort) {
    private static final String ACTIVITY = "Measuring diameters";
    private static final int FEWEST_SECTIONS = 6;
    private static final double LEAST_CLOSED_SHARE = 0.3;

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
        List<Optional<Track>> nearestKept = new ArrayList<>();
        for (int n = 0; n < courses.size(); n++) {
            progress.advance(0.75 + 0.25 * n / courses.size(), ACTIVITY);
            int parentCourse = courses.get(n).parent();
            Optional<Track> above = parentCourse < 0 ? Optional.empty() : nearestKept.get(parentCourse);
            Optional<Track> track = track(rough.get(n), above, volume, spread);
            track.ifPresent(tracks::add);
            nearestKept.add(track.or(() -> above));
        }
        return new Survey(List.copyOf(tracks), tracer.isCutShort());
    }

    private static Optional<Track> track(
            List<Section> rough, Optional<Track> above, Volume volume, PointSpread spread) {
        double stepMm = volume.grid().smallestSpacingMm();
        Optional<Track> parent = above.filter(
                track -> track.distanceToWallMm(rough.get(0).plane().origin()) < 3 * stepMm);
        List<Section> all = Sections.withoutStrays(rough.stream()
                .map(section -> isWithin(parent, section) ? section.opened() : section)
                .toList());
        int[] closed = IntStream.range(0, all.size())
                .filter(n -> all.get(n).isClosed())
                .toArray();
        if (closed.length < FEWEST_SECTIONS) {
            return Optional.empty();
        }
        int last = closed[closed.length - 1];
        // A stub no longer than it is wide is a bulge of its parent, or a blob.
        double radiusMm = Series.median(Arrays.stream(closed)
                .mapToDouble(n -> all.get(n).shape().major())
                .toArray());
        if (closed.length < LEAST_CLOSED_SHARE * (last - closed[0]) || closed.length * stepMm < radiusMm) {
            return Optional.empty();
        }
        List<Section> sections = all.subList(parent.isPresent() ? 0 : closed[0], last + 1);
        BitSet shared = new BitSet();
        IntStream.range(0, sections.size())
                .filter(n -> isWithin(parent, sections.get(n)))
                .forEach(shared::set);
        Track track =
                new Track(parent, Sections.smoothed(Sections.sized(sections, shared, volume, spread), spread), shared);
        track.markFork(stepMm);
        return Optional.of(track);
    }

    private static boolean isWithin(Optional<Track> parent, Section section) {
        return parent.filter(track -> track.distanceToWallMm(section.plane().origin()) < 0)
                .isPresent();
    }
}
