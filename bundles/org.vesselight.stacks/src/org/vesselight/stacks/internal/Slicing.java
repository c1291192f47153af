package org.vesselight.stacks.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.vesselight.render.SlicePlane;
import org.vesselight.stacks.StackSlice;
import org.vesselight.stacks.StackSpec;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/** The slices of a stack: where they lie, their pixels, and which of them a voxel belongs to. */
public sealed interface Slicing permits ParallelSlicing, RadialSlicing {
    /** Takes a pixel. Its squared distance from the middle is 1 on the ellipsoid that fits in the scope. */
    interface PixelSink {
        void accept(int slice, int code, double squaredDistance);
    }

    static Slicing of(Grid grid, StackSpec spec, Scope scope) {
        Optional<SlicePlane> plane = spec.layout().plane();
        return plane.isPresent()
                ? new ParallelSlicing(grid, plane.get(), scope)
                : new RadialSlicing(spec.cylinder().orElseThrow(), spec.interpolated());
    }

    int count();

    /** The slice of a position in the scope's coordinates. */
    int sliceOf(double u, double v, double w);

    StackSlice slice(int index);

    /** Something that gives every pixel to a sink, as often as it is asked to. */
    Consumer<PixelSink> pixels(Volume volume, Progress progress);
}
