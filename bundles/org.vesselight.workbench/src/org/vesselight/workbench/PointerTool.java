package org.vesselight.workbench;

import org.vesselight.volume.Vec3;

/** Lets one view use the mouse in the slice and 3D views without knowing them. Called on the UI thread. */
public interface PointerTool {
    /** What to do next; shown in the views while the tool is set. */
    String hint();

    /** A click on a slice, or on something visible in 3D. */
    default void clicked(Vec3 lps) {
        // A tool that only drags ignores clicks.
    }

    /** A drag in the slice with this unit normal: called at each move, and with {@code finished} at the release. */
    default void dragged(Vec3 from, Vec3 to, Vec3 sliceNormal, boolean finished) {
        // A tool that only clicks ignores drags.
    }
}
