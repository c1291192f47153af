package org.vesselight.stacks;

import java.util.Locale;

/** What is done to the voxels of a selection. */
public enum CleanUp {
    NONE,
    /** The paper's post-processing: only the largest connected component stays. */
    LARGEST,
    /** Smooths before the range is applied, and opens before the largest component is taken, to part touching organs. */
    SMOOTH;

    /** The name in files and on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
