package org.vesselight.stacks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.CodeCounts;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Mask;
import org.vesselight.volume.Numbers;
import org.vesselight.volume.ValueScale;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/**
 * A reference outline, taken from a mask or a label map and laid on a volume's grid.
 *
 * @param notes what was chosen or changed on the way, for the user
 */
public record ReferenceMask(Mask mask, List<String> notes) {

    public ReferenceMask {
        notes = List.copyOf(notes);
    }

    /**
     * One label of a label map. Blocks.
     *
     * @throws BadInputException if no voxel of the grid has it
     */
    public static ReferenceMask withLabel(Volume labels, double label, Grid grid) {
        return where(labels, grid, value -> value == label, "the label " + Numbers.brief(label), new ArrayList<>());
    }

    /**
     * A mask's voxels that are not 0; of a label map, the label that the region overlaps most; of a map of
     * probabilities, the upper half. Blocks.
     *
     * @throws BadInputException if that gives no voxel on the region's grid
     */
    public static ReferenceMask matching(Volume labels, Mask region) {
        Grid grid = region.grid();
        List<String> notes = new ArrayList<>();
        CodeCounts counts = labels.codeCounts();
        double[] present = IntStream.range(0, ValueScale.CODES)
                .filter(code -> counts.count(code) > 0)
                .mapToDouble(labels.scale()::toValue)
                .filter(value -> value != 0)
                .toArray();
        if (!labels.codesAreExact() || Arrays.stream(present).anyMatch(value -> value != Math.rint(value))) {
            double half = labels.max() / 2;
            notes.add("The reference holds fractions; values above " + Numbers.brief(half) + " count.");
            return where(labels, grid, value -> value > half, "a value above 0", notes);
        }
        if (present.length <= 1) {
            return where(labels, grid, value -> value != 0, "a value other than 0", notes);
        }
        IntToDoubleFunction labelAt = onGrid(labels, grid);
        Map<Double, Long> overlaps = region.indices()
                .mapToDouble(labelAt)
                .filter(value -> value != 0)
                .boxed()
                .collect(Collectors.groupingBy(value -> value, TreeMap::new, Collectors.counting()));
        double label = overlaps.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow(() -> new BadInputException(
                        "The reference holds " + present.length + " labels, and none overlaps the region."))
                .getKey();
        notes.add("The reference holds " + present.length + " labels; " + Numbers.brief(label)
                + " overlaps the region most and is used.");
        return where(labels, grid, value -> value == label, "that label", notes);
    }

    private static ReferenceMask where(
            Volume labels, Grid grid, DoublePredicate inside, String what, List<String> notes) {
        IntToDoubleFunction labelAt = onGrid(labels, grid);
        BitSet bits = new BitSet();
        for (int index = 0; index < grid.voxelCount(); index++) {
            if (inside.test(labelAt.applyAsDouble(index))) {
                bits.set(index);
            }
        }
        if (bits.isEmpty()) {
            throw new BadInputException("The reference has no voxel with " + what + " inside the volume.");
        }
        if (!labels.grid().matches(grid, Grid.SAME_PLACE_MM)) {
            notes.add("The reference lies on another grid and was resampled by patient position.");
        }
        return new ReferenceMask(new Mask(grid, bits), notes);
    }

    /** The nearest label to each voxel of a grid, or 0 outside the label map. */
    private static IntToDoubleFunction onGrid(Volume labels, Grid grid) {
        Grid own = labels.grid();
        if (own.matches(grid, Grid.SAME_PLACE_MM)) {
            return labels::value;
        }
        return index -> {
            int row = index / grid.nx();
            Vec3 at = own.toIndex(grid.toPatient(index % grid.nx(), row % grid.ny(), row / grid.ny()));
            int i = (int) Math.round(at.x());
            int j = (int) Math.round(at.y());
            int k = (int) Math.round(at.z());
            return own.contains(i, j, k) ? labels.value(i, j, k) : 0;
        };
    }
}
