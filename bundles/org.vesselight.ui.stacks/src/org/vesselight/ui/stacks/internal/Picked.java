package org.vesselight.ui.stacks.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.vesselight.render.LabelLayer;
import org.vesselight.render.LabelStyle;
import org.vesselight.stacks.HistogramStack;
import org.vesselight.stacks.Region;
import org.vesselight.volume.Mask;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/**
 * The voxels of some regions.
 *
 * @param doubts a warning about each region, or empty text
 * @param labels the visible regions, numbered from 1; empty if none is visible
 */
record Picked(List<Region> regions, List<Mask> masks, List<String> doubts, byte[] labels) {
    static final Picked NONE = new Picked(List.of(), List.of(), List.of(), new byte[0]);

    /** Works out only what differs from this. */
    Picked updated(Volume volume, List<Region> wanted, Progress progress) {
        List<Mask> picked = wanted.stream()
                .map(region -> maskOf(region)
                        .orElseGet(() -> HistogramStack.pick(
                                volume, region.spec(), region.selection(), region.cleanUp(), progress)))
                .toList();
        List<Boolean> shown = visibility(wanted);
        if (picked.equals(masks) && shown.equals(visibility(regions))) {
            return new Picked(wanted, masks, doubts, labels);
        }
        byte[] painted = new byte[shown.contains(true) ? volume.grid().voxelCount() : 0];
        for (int at = 0; at < picked.size(); at++) {
            byte label = (byte) (at + 1);
            if (shown.get(at)) {
                picked.get(at).indices().forEach(index -> painted[index] = label);
            }
        }
        List<String> warnings = IntStream.range(0, picked.size())
                .mapToObj(at -> HistogramStack.doubtAbout(
                                picked.get(at), wanted.get(at).spec())
                        .orElse(""))
                .toList();
        return new Picked(wanted, picked, warnings, painted);
    }

    /** Empty until the region as it is now has been worked out. */
    Optional<Mask> maskOf(Region region) {
        return IntStream.range(0, regions.size())
                .filter(at -> regions.get(at).picksLike(region))
                .mapToObj(masks::get)
                .findFirst();
    }

    String doubtAbout(Mask mask) {
        return doubts.get(masks.indexOf(mask));
    }

    Optional<LabelLayer> layer() {
        List<LabelStyle> styles = regions.stream()
                .map(region -> new LabelStyle(
                        region.look().colour(), OptionalDouble.of(region.look().opacity())))
                .toList();
        return labels.length == 0
                ? Optional.empty()
                : Optional.of(new LabelLayer(labels, styles, false, Optional.empty()));
    }

    private static List<Boolean> visibility(List<Region> regions) {
        return regions.stream().map(region -> region.look().visible()).toList();
    }
}
