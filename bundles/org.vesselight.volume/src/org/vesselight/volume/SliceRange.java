package org.vesselight.volume;

/** Slices {@code first} to {@code last} of a stack, both included and counted from 1. */
public record SliceRange(int first, int last) {
    public SliceRange {
        if (first < 1 || last < first) {
            throw new BadInputException("Slices " + first + " to " + last + " are not a range; they count from 1");
        }
    }

    public int count() {
        return last - first + 1;
    }
}
