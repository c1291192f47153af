package org.vesselight.vessels;

import java.util.Arrays;
import java.util.List;
import org.vesselight.transfer.Rgb;

/** The colour maps, after the diameter thesis's section 3.6.2. */
public enum DiameterPalette implements Labelled {
    /** Yellow for narrow through magenta to blue for wide. Its lightness falls steadily, so it reads with any colour vision. */
    CONTINUOUS("continuous", "Continuous", 0xfff45c, 0xffb62e, 0xf5784a, 0xd2487e, 0x9336b0, 0x4638c4),
    /** The same colours in a few bands. */
    STEPPED("stepped", "Stepped", 0xfff45c, 0xffb62e, 0xf5784a, 0xd2487e, 0x9336b0, 0x4638c4),
    /** Greys, with one band of diameters in red. */
    HIGHLIGHT("highlight", "Single highlight", 0x707070, 0xf0f0f0),
    /** The thesis's own: from black through the spectrum to red. */
    SPECTRUM("spectrum", "Spectrum", 0x14142b, 0x2c48d8, 0x1fb8d9, 0x46c95a, 0xf5dc32, 0xe3362a);

    private final String id;
    private final String label;
    private final List<Rgb> stops;

    DiameterPalette(String id, String label, int... stops) {
        this.id = id;
        this.label = label;
        this.stops = Arrays.stream(stops).mapToObj(Rgb::of).toList();
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String label() {
        return label;
    }

    Rgb at(double share) {
        double place = share * (stops.size() - 1);
        int before = Math.min((int) place, stops.size() - 2);
        return stops.get(before).mixed(stops.get(before + 1), place - before);
    }
}
