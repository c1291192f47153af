package org.vesselight.transfer;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A named run of evenly spaced colours, to lay over a range of intensities. */
public enum ColourMap {
    GREY("Grey", 0x000000, 0xffffff),
    /** Red to ivory. It starts bright enough that a vessel's wall, where most rays end, is not dark. */
    ANGIOGRAPHY("Angiography", 0x9c2019, 0xd8462f, 0xf28b5b, 0xfbd0a0, 0xfff6e5),
    HOT_METAL("Hot metal", 0x000000, 0xe61a00, 0xffd200, 0xffffff),
    GOLD("Gold", 0x5c3510, 0xc88a2e, 0xf5d27a, 0xfffbe8),
    IVORY("Ivory", 0x6e5a4b, 0xd8c3a5, 0xfffdf5),
    ICE("Ice", 0x12356b, 0x2f86d1, 0x8fd8f2, 0xffffff),
    SPECTRUM("Spectrum", 0x2c48d8, 0x1fb8d9, 0x46c95a, 0xf5dc32, 0xe3362a);

    private final String label;
    private final List<Rgb> colours;

    ColourMap(String label, int... packed) {
        this.label = label;
        colours = Arrays.stream(packed).mapToObj(Rgb::of).toList();
    }

    public String label() {
        return label;
    }

    /** The map from one intensity to a higher one. */
    public List<ColourPoint> points(double from, double to) {
        int last = colours.size() - 1;
        return IntStream.rangeClosed(0, last)
                .mapToObj(i -> new ColourPoint(i == last ? to : from + (to - from) * i / last, colours.get(i)))
                .toList();
    }

    /** Laid out like the thesis's brightness: the map's first half lies on the ramp and its second half above it. */
    public List<ColourPoint> points(Breakpoints ramp) {
        return points(ramp.low(), 2 * ramp.high() - ramp.low());
    }
}
