package org.vesselight.stacks.internal;

import java.util.BitSet;
import org.vesselight.stacks.CleanUp;
import org.vesselight.stacks.Selection;
import org.vesselight.stacks.StackSpec;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Mask;
import org.vesselight.volume.MemoryBudget;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/** Turns a selection on a stack into voxels. */
public final class Picker {
    private static final double SMOOTHING_MM = 1.5;
    private static final double OPENING_MM = 3.5;
    private static final int SMOOTHING_BYTES_PER_VOXEL = 3 * Float.BYTES;
    /** An opening that leaves less than this has met a structure that is thin throughout, such as a vessel. */
    private static final double LEAST_KEPT_SHARE = 0.25;

    private final Volume volume;
    private final Scope scope;
    private final Slicing slicing;
    private final Progress progress;

    public Picker(Volume volume, StackSpec spec, Progress progress) {
        this.volume = volume;
        this.progress = progress;
        scope = new Scope(volume.grid(), spec.cylinder());
        slicing = Slicing.of(volume.grid(), spec, scope);
    }

    public Mask pick(Selection selection, CleanUp cleanUp) {
        BitSet inBox = switch (cleanUp) {
            case NONE -> select(selection, (boxIndex, gridIndex) -> volume.value(gridIndex));
            case LARGEST ->
                LargestComponent.of(
                        select(selection, (boxIndex, gridIndex) -> volume.value(gridIndex)), scope.box(), progress);
            case SMOOTH -> {
                float[] smooth = smoothed();
                yield opened(select(selection, (boxIndex, gridIndex) -> smooth[boxIndex]));
            }
        };
        BitSet inGrid = new BitSet();
        scope.forEachInBox(progress, (boxIndex, gridIndex, u, v, w) -> {
            if (inBox.get(boxIndex)) {
                inGrid.set(gridIndex);
            }
        });
        return new Mask(volume.grid(), inGrid);
    }

    private interface Values {
        double at(int inBox, int inGrid);
    }

    private BitSet select(Selection selection, Values values) {
        BitSet selected = new BitSet();
        boolean allSlices = selection.slices().isEmpty();
        scope.forEachInBox(progress, (inBox, inGrid, u, v, w) -> {
            double value = values.at(inBox, inGrid);
            if (value >= selection.low()
                    && value <= selection.high()
                    && scope.contains(u, v, w)
                    && (allSlices || selection.includesSlice(slicing.sliceOf(u, v, w)))) {
                selected.set(inBox);
            }
        });
        return selected;
    }

    private float[] smoothed() {
        Grid box = scope.box();
        if ((double) box.voxelCount() * SMOOTHING_BYTES_PER_VOXEL > MemoryBudget.limitBytes()) {
            throw new BadInputException(
                    "There is not enough memory to smooth so large a region; crop it with a cylinder.");
        }
        float[] values = new float[box.voxelCount()];
        scope.forEachInBox(progress, (inBox, inGrid, u, v, w) -> values[inBox] = (float) volume.value(inGrid));
        return Filters.smooth(values, box, SMOOTHING_MM, progress);
    }

    /** Taking the component between erosion and dilation keeps the dilation from joining the neighbours up again. */
    private BitSet opened(BitSet selected) {
        Grid box = scope.box();
        BitSet core = LargestComponent.of(Filters.erode(selected, box, OPENING_MM, progress), box, progress);
        // One voxel more gives back the corners that a ball does not reach.
        BitSet organ = Filters.dilate(core, box, OPENING_MM + box.smallestSpacingMm(), progress);
        organ.and(selected);
        BitSet unopened = LargestComponent.of(selected, box, progress);
        return organ.cardinality() < LEAST_KEPT_SHARE * unopened.cardinality()
                ? unopened
                : LargestComponent.of(organ, box, progress);
    }
}
