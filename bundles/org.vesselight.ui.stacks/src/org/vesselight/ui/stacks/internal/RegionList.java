package org.vesselight.ui.stacks.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesselight.stacks.Region;
import org.vesselight.stacks.RegionJson;

/** Regions, of which one may be selected; any index outside the list selects none. */
record RegionList(List<Region> regions, int selected) {
    static final RegionList EMPTY = new RegionList(List.of(), -1);

    Optional<Region> current() {
        return selected >= 0 && selected < regions.size() ? Optional.of(regions.get(selected)) : Optional.empty();
    }

    boolean isFull() {
        return regions.size() >= RegionJson.MAX_REGIONS;
    }

    RegionList plus(Region region) {
        return new RegionList(Stream.concat(regions.stream(), Stream.of(region)).toList(), regions.size());
    }

    RegionList changed(int index, UnaryOperator<Region> change) {
        return new RegionList(
                IntStream.range(0, regions.size())
                        .mapToObj(at -> at == index ? change.apply(regions.get(at)) : regions.get(at))
                        .toList(),
                selected);
    }

    RegionList withoutCurrent() {
        List<Region> rest = IntStream.range(0, regions.size())
                .filter(at -> at != selected)
                .mapToObj(regions::get)
                .toList();
        return new RegionList(rest, Math.min(selected, rest.size() - 1));
    }
}
