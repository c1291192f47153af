package org.vesselight.formats.internal;

import java.nio.file.Path;
import org.vesselight.volume.Grid;

/** What any of the formats says about a file. A real value is {@code sample·slope + intercept}. */
record ImageHeader(Path file, Placement placement, Storage storage, double slope, double intercept, String modality) {
    Grid grid() {
        return placement.grid();
    }
}
