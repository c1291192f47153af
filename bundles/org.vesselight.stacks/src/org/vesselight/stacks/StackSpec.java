package org.vesselight.stacks;

import java.util.Optional;
import org.vesselight.render.SlicePlane;

/**
 * Which stack to build.
 *
 * @param cylinder the axis of a radial stack, or the crop of any other
 * @param interpolated whether radial slices are sampled trilinearly or from the nearest voxel
 */
public record StackSpec(StackLayout layout, Optional<Cylinder> cylinder, boolean interpolated) {
    /** @throws IllegalArgumentException for a radial stack without a cylinder */
    public StackSpec {
        if (layout == StackLayout.RADIAL && cylinder.isEmpty()) {
            throw new IllegalArgumentException("A radial stack needs a cylinder");
        }
    }

    public static StackSpec radial(Cylinder cylinder) {
        return new StackSpec(StackLayout.RADIAL, Optional.of(cylinder), true);
    }

    public static StackSpec whole(SlicePlane plane) {
        return new StackSpec(StackLayout.parallelTo(plane), Optional.empty(), true);
    }

    public StackSpec withLayout(StackLayout value) {
        return new StackSpec(value, cylinder, interpolated);
    }
}
