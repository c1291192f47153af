package org.vesselight.stacks;

import java.util.Locale;
import java.util.Optional;
import org.vesselight.render.SlicePlane;

/** How a volume is cut into the slices of a stack. */
public enum StackLayout {
    /** Planes through a cylinder's axis. */
    RADIAL,
    AXIAL,
    CORONAL,
    SAGITTAL;

    public static StackLayout parallelTo(SlicePlane plane) {
        return valueOf(plane.name());
    }

    /** The plane that the slices are parallel to; empty for radial ones. */
    public Optional<SlicePlane> plane() {
        return this == RADIAL ? Optional.empty() : Optional.of(SlicePlane.valueOf(name()));
    }

    /** The name in files and on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
