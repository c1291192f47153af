package org.vesselight.transfer;

import java.util.Arrays;
import java.util.Optional;

/** How the samples along a ray become a pixel. */
public enum RenderMode {
    COMPOSITE("dvr", "Composite"),
    MIP("mip", "MIP"),
    /** MIP within a slab that faces the camera, centred on its target. */
    SLAB_MIP("slab-mip", "Thin-slab MIP"),
    /** The first local maximum that the transfer function shows. */
    CLOSEST_VESSEL("closest-vessel", "Closest vessel"),
    /** An opaque surface where the opacity first reaches half its peak. */
    ISOSURFACE("isosurface", "Isosurface");

    private final String id;
    private final String label;

    RenderMode(String id, String label) {
        this.id = id;
        this.label = label;
    }

    public static Optional<RenderMode> withId(String id) {
        return Arrays.stream(values()).filter(mode -> mode.id.equals(id)).findFirst();
    }

    /** The name in files and on the command line. */
    public String id() {
        return id;
    }

    public String label() {
        return label;
    }
}
