package org.vesselight.volume;

import java.util.BitSet;
import java.util.stream.IntStream;

/** An immutable set of voxels on a grid. */
public final class Mask {
    private final Grid grid;
    private final BitSet voxels;

    /** Takes over the bits, which are indexed by {@link Grid#index}. */
    public Mask(Grid grid, BitSet voxels) {
        this.grid = grid;
        this.voxels = voxels;
    }

    public Grid grid() {
        return grid;
    }

    public boolean contains(int index) {
        return voxels.get(index);
    }

    public int count() {
        return voxels.cardinality();
    }

    public boolean isEmpty() {
        return voxels.isEmpty();
    }

    /** The members' indices, ascending. */
    public IntStream indices() {
        return voxels.stream();
    }

    /** A copy of the bits. */
    public BitSet bits() {
        return (BitSet) voxels.clone();
    }

    /** 1 inside and 0 outside, for writing to a file. */
    public Volume toVolume() {
        char[] codes = new char[grid.voxelCount()];
        indices().forEach(index -> codes[index] = 1);
        return Volume.ofCodes(grid, codes, ValueScale.IDENTITY);
    }
}
