package org.vesselight.vessels;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The stretch of a vessel between two forks or ends. It shares its last point with the next one of its vessel.
 *
 * @param id counted from 1
 * @param parent the id of the segment that ends where this one starts
 */
public record Segment(int id, OptionalInt parent, int vessel, List<CentrelinePoint> points) {
    static List<Segment> of(List<Vessel> vessels) {
        List<Segment> segments = new ArrayList<>();
        Map<Vessel.Fork, Integer> endingAt = new HashMap<>();
        for (Vessel vessel : vessels) {
            SortedSet<Integer> ends = new TreeSet<>(List.of(vessel.points().size() - 1));
            vessels.stream()
                    .flatMap(other -> other.fork().stream())
                    .filter(fork -> fork.vessel() == vessel.id())
                    .forEach(fork -> ends.add(fork.point()));
            int parent =
                    vessel.fork().map(fork -> endingAt.getOrDefault(fork, 0)).orElse(0);
            int start = 0;
            for (int end : ends) {
                int id = segments.size() + 1;
                segments.add(new Segment(
                        id,
                        parent == 0 ? OptionalInt.empty() : OptionalInt.of(parent),
                        vessel.id(),
                        vessel.points().subList(start, end + 1)));
                endingAt.put(new Vessel.Fork(vessel.id(), end), id);
                parent = id;
                start = end;
            }
        }
        return List.copyOf(segments);
    }
}
