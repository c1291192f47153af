package org.vesselight.stacks;

import org.vesselight.transfer.Rgb;

/** An organ that was picked out: a selection on a stack, and how it is shown. */
public record Region(StackSpec spec, Selection selection, CleanUp cleanUp, Region.Look look) {
    /** @param opacity per millimetre, from 0 to 1 */
    public record Look(String name, Rgb colour, double opacity, boolean visible) {
        /** @throws IllegalArgumentException if the opacity is out of range */
        public Look {
            if (!(opacity >= 0 && opacity <= 1)) {
                throw new IllegalArgumentException("An opacity must be from 0 to 1");
            }
        }
    }

    /** Whether both have the same voxels in any volume. */
    public boolean picksLike(Region other) {
        return spec.equals(other.spec) && selection.equals(other.selection) && cleanUp == other.cleanUp;
    }

    public Region withSelection(StackSpec stack, Selection value) {
        return new Region(stack, value, cleanUp, look);
    }

    public Region withCleanUp(CleanUp value) {
        return new Region(spec, selection, value, look);
    }

    public Region withLook(Look value) {
        return new Region(spec, selection, cleanUp, value);
    }
}
