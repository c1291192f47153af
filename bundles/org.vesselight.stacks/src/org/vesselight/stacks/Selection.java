package org.vesselight.stacks;

import java.util.Optional;
import org.vesselight.volume.SliceRange;

/**
 * A rectangle on a stack: the intensities from {@code low} to {@code high}, both included.
 *
 * @param slices empty for all of them
 */
public record Selection(double low, double high, Optional<SliceRange> slices) {
    /** @throws IllegalArgumentException with a reason fit for a user */
    public Selection {
        if (!(low <= high) || !Double.isFinite(high - low)) {
            throw new IllegalArgumentException("A range runs from a number to one that is not lower");
        }
    }

    public static Selection of(double low, double high) {
        return new Selection(low, high, Optional.empty());
    }

    /** Whether it takes in the slice with this index from 0. */
    public boolean includesSlice(int slice) {
        return slices.isEmpty()
                || slice + 1 >= slices.get().first() && slice < slices.get().last();
    }
}
