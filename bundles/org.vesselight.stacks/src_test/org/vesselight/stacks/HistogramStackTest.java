package org.vesselight.stacks;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vesselight.phantom.AsymmetricPhantom;
import org.vesselight.render.SlicePlane;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Mask;
import org.vesselight.volume.Progress;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

class HistogramStackTest {
    private static final Grid GRID = Grid.axial(41, 41, 21, new Vec3(1, 1, 2));
    private static final Cylinder CYLINDER = new Cylinder(SlicePlane.AXIAL, Vec3.ZERO, 15, 20);

    @Test
    void parallelSlicesFollowThePatientHoweverTheVolumeIsStored() {
        for (SlicePlane plane : SlicePlane.values()) {
            Set<List<Integer>> distinct = new HashSet<>();
            for (AsymmetricPhantom.Slicing slicing : AsymmetricPhantom.Slicing.values()) {
                HistogramStack stack = stack(
                        AsymmetricPhantom.generate(slicing, slicing.ordinal() == 1)
                                .volume(),
                        StackSpec.whole(plane));
                distinct.add(topBins(stack));
                int fullest = topBins(stack).indexOf(Collections.max(topBins(stack)));
                assertEquals(
                        AsymmetricPhantom.LEFT.centre().dot(plane.normal()),
                        stack.slice(fullest).position(),
                        2.5);
            }
            assertEquals(1, distinct.size());
        }
    }

    @Test
    void aRadialSliceIsTwoRadiiByTheHeightAndTurnsFromLeftToBack() {
        Volume wall = volume(at -> at.x() == at.y() ? 100 : 0);
        HistogramStack stack = stack(wall, new StackSpec(StackLayout.RADIAL, Optional.of(CYLINDER), false));
        assertEquals(
                2,
                IntStream.range(0, stack.bins().count())
                        .filter(bin -> stack.count(10, bin) > 0)
                        .count());
        assertEquals(30 * 20, stack.count(10, 0) + topBins(stack).get(10));
        int fullest = topBins(stack).indexOf(Collections.max(topBins(stack)));
        assertEquals(45, stack.slice(fullest).position(), 1);

        Selection diagonal = new Selection(100, 100, Optional.of(new SliceRange(23, 24)));
        assertEquals(
                20 * 11,
                HistogramStack.pick(wall, stack.spec(), diagonal, CleanUp.NONE, Progress.NONE)
                        .count());
    }

    @Test
    void interpolatedSlicesHoldWhatTheVolumeInterpolates() {
        Volume ramp = volume(at -> 100 + 3 * at.x() + 2 * at.y() + at.z() + (at.x() == -20 ? 1 : 0));
        HistogramStack stack =
                stack(ramp, StackSpec.radial(new Cylinder(SlicePlane.CORONAL, new Vec3(1.3, 2.4, -3.4), 8, 12)));
        double sum = IntStream.range(0, stack.bins().count())
                .mapToDouble(bin -> stack.count(17, bin) * stack.bins().centre(bin))
                .sum();
        assertEquals(100 + 3 * 1.3 + 2 * 2.4 - 3.4, sum / (16 * 12), 0.15);
    }

    @Test
    void aCroppedSelectionTakesOnlyItsSlicesOfTheCylinder() {
        StackSpec spec = StackSpec.radial(CYLINDER).withLayout(StackLayout.AXIAL);
        Volume constant = volume(at -> 0.25);
        HistogramStack stack = stack(constant, spec);
        assertEquals(11, stack.sliceCount());
        Selection proposed = stack.proposal().selection();
        Mask mask = HistogramStack.pick(
                constant,
                spec,
                new Selection(proposed.low(), proposed.high(), Optional.of(new SliceRange(1, 2))),
                CleanUp.NONE,
                Progress.NONE);
        // Gauss's circle problem: 709 lattice points lie within 15 of the origin.
        assertEquals(2 * 709, mask.count());
        assertTrue(mask.contains(GRID.index(20, 20, 5)) && mask.contains(GRID.index(20, 20, 6)));
    }

    @Test
    void cleanUpDropsIslandsAndSmoothingAlsoCutsBridges() {
        Volume volume = volume(at -> at.distanceTo(new Vec3(-10, 0, 0)) < 9.5
                        || at.distanceTo(new Vec3(13, 0, 0)) < 6.5
                        || Math.hypot(at.y(), at.z()) < 2.5
                        || at.y() == 19
                ? 100
                : 0);
        Function<CleanUp, Mask> pick = cleanUp -> HistogramStack.pick(
                volume, StackSpec.whole(SlicePlane.AXIAL), Selection.of(50, 101), cleanUp, Progress.NONE);
        List<Integer> probes = List.of(GRID.index(10, 20, 10), GRID.index(33, 20, 10), GRID.index(0, 39, 0));
        assertEquals(
                3, probes.stream().filter(pick.apply(CleanUp.NONE)::contains).count());
        assertEquals(
                probes.subList(0, 2),
                probes.stream().filter(pick.apply(CleanUp.LARGEST)::contains).toList());
        assertEquals(
                probes.subList(0, 1),
                probes.stream().filter(pick.apply(CleanUp.SMOOTH)::contains).toList());
    }

    @Test
    void aCylinderMayHangOverTheEdgeButNotMiss() {
        Volume volume = volume(Vec3::x);
        assertEquals(
                90,
                stack(volume, StackSpec.radial(new Cylinder(SlicePlane.SAGITTAL, new Vec3(0, 25, 0), 10, 500)))
                        .sliceCount());
        for (Vec3 centre : List.of(new Vec3(1e12, 0, 0), new Vec3(29, 29, 0))) {
            for (StackLayout layout : StackLayout.values()) {
                StackSpec spec =
                        new StackSpec(layout, Optional.of(new Cylinder(SlicePlane.AXIAL, centre, 10, 10)), true);
                assertTrue(assertThrows(BadInputException.class, () -> stack(volume, spec))
                        .getMessage()
                        .contains("x -20 to 20"));
            }
        }
    }

    @Test
    void measuresFollowThePapersDefinitions() {
        Grid row = Grid.axial(20, 1, 1, new Vec3(1, 1, 1));
        Mask region = new Mask(row, BitSet.valueOf(new long[] {0b0011111111}));
        Mask reference = new Mask(row, BitSet.valueOf(new long[] {0b111111111100}));
        Agreement agreement = Agreement.of(region, reference);
        assertEquals(new Agreement(6, 2, 4, 8), agreement);
        assertEquals(
                Map.of("FPR", 20.0, "FNR", 40.0, "SE", 60.0, "SP", 80.0, "PPV", 75.0, "NPV", 800 / 12.0),
                agreement.percentages());
        assertEquals(12 / 18.0, agreement.dice());
        assertArrayEquals(
                new byte[] {2, 2, 1, 1, 1, 1, 1, 1, 3, 3, 3, 3, 0},
                Arrays.copyOf(Agreement.overlay(region, reference).labels(), 13));
    }

    @Test
    void aReferenceIsLaidOnTheGridByPatientPosition() {
        Volume axial = AsymmetricPhantom.generate(AsymmetricPhantom.Slicing.AXIAL, false)
                .volume();
        Volume sagittal = AsymmetricPhantom.generate(AsymmetricPhantom.Slicing.SAGITTAL, true)
                .volume();
        Mask left = HistogramStack.pick(
                axial, StackSpec.whole(SlicePlane.AXIAL), Selection.of(1000, 1000), CleanUp.NONE, Progress.NONE);
        ReferenceMask reference = ReferenceMask.matching(sagittal, left);
        assertEquals(left.bits(), reference.mask().bits());
        assertEquals(2, reference.notes().size());
        assertThrows(BadInputException.class, () -> ReferenceMask.withLabel(sagittal, 5000, axial.grid()));
    }

    private static List<Integer> topBins(HistogramStack stack) {
        return IntStream.range(0, stack.sliceCount())
                .mapToObj(slice -> stack.count(slice, stack.bins().count() - 1))
                .toList();
    }

    private static HistogramStack stack(Volume volume, StackSpec spec) {
        return HistogramStack.of(volume, spec, Progress.NONE);
    }

    private static Volume volume(ToDoubleFunction<Vec3> signal) {
        float[] values = new float[GRID.voxelCount()];
        for (int at = 0; at < values.length; at++) {
            values[at] = (float) signal.applyAsDouble(GRID.toPatient(at % 41, at / 41 % 41, at / 41 / 41));
        }
        return Volume.ofValues(GRID, values);
    }
}
