package org.vesselight.dicom.internal.series;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;

/**
 * Where the slices of a stack lie in its grid. Evenly spaced slices are the grid, sheared if the gantry was tilted.
 * Otherwise the grid is as fine as the closest slices, and its planes are interpolated between them.
 */
final class SliceLayout {
    /** The grid is at most this many times finer than the usual step. */
    private static final int MAX_REFINEMENT = 4;

    private static final int MAX_PLANES_PER_SLICE = 10;

    /** A gap is left blank if it is wider than both of these, since interpolation would invent anatomy. */
    private static final double BLANK_GAP_MM = 10;

    private static final double BLANK_GAP_STEPS = 4.5;
    private static final double IN_LINE_PIXELS = 0.1;

    private final Stack stack;
    private final double[] gapsMm;
    private final double usualStepMm;
    private final double[] planeOf;
    private final Grid grid;
    private final boolean onLattice;

    SliceLayout(Stack stack) {
        this.stack = stack;
        gapsMm = stack.gapsMm();
        usualStepMm = gapsMm.length == 0 ? stack.first().nominalStepMm() : median(gapsMm);
        double[] lattice = lattice();
        onLattice = isOn(lattice);
        planeOf = onLattice ? lattice : fractionalPlanes();
        grid = fitGrid();
    }

    static boolean canResample(Stack stack) {
        return stack.isEven() || stack.lengthMm() / finestStepMm(stack.gapsMm()) <= MAX_PLANES_PER_SLICE * stack.size();
    }

    private static double finestStepMm(double[] gapsMm) {
        return Math.max(Arrays.stream(gapsMm).min().orElse(1), median(gapsMm) / MAX_REFINEMENT);
    }

    private static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[(sorted.length - 1) / 2];
    }

    /** The whole plane that each slice would have if every gap were a multiple of the finest step. */
    private double[] lattice() {
        double[] planes = new double[stack.size()];
        double stepMm = stack.isEven() ? Double.POSITIVE_INFINITY : finestStepMm(gapsMm);
        for (int at = 1; at < planes.length; at++) {
            planes[at] = planes[at - 1] + Math.max(1, Math.rint(gapsMm[at - 1] / stepMm));
        }
        return planes;
    }

    private boolean isOn(double[] lattice) {
        double stepMm = stack.lengthMm() / Math.max(1, lattice[lattice.length - 1]);
        return IntStream.range(0, lattice.length)
                .allMatch(at -> Math.abs(depthMm(at) - lattice[at] * stepMm) <= stack.toleranceMm(stepMm));
    }

    private double[] fractionalPlanes() {
        double steps = Math.ceil(stack.lengthMm() / finestStepMm(gapsMm));
        return IntStream.range(0, stack.size())
                .mapToDouble(at -> depthMm(at) / stack.lengthMm() * steps)
                .toArray();
    }

    private double depthMm(int slice) {
        return stack.depthMm(stack.slices().get(slice)) - stack.startMm();
    }

    private Grid fitGrid() {
        Plane plane = stack.plane();
        int last = stack.size() - 1;
        int steps = (int) Math.rint(planeOf[last]);
        Vec3 straight = plane.normal().times(last == 0 ? usualStepMm : stack.lengthMm() / steps);
        Vec3 origin = stack.first().position();
        Grid upright = grid(steps, origin, straight);
        if (allInLine(upright)) {
            return upright;
        }
        Grid sheared = grid(steps, origin, position(last).minus(origin).times(1.0 / steps));
        if (allInLine(sheared)) {
            return sheared;
        }
        // Medians, so that the slices which are in line with each other stay untouched.
        Vec3 stepK = straight.plus(sidewaysMedian(
                last, at -> position(at + 1).minus(position(at)).times(1 / (planeOf[at + 1] - planeOf[at]))));
        return grid(
                steps,
                origin.plus(sidewaysMedian(
                        last + 1, at -> position(at).minus(origin).minus(stepK.times(planeOf[at])))),
                stepK);
    }

    private Vec3 sidewaysMedian(int count, IntFunction<Vec3> offsets) {
        return Stream.of(stack.plane().across(), stack.plane().down())
                .map(axis -> axis.times(median(IntStream.range(0, count)
                        .mapToDouble(at -> offsets.apply(at).dot(axis))
                        .toArray())))
                .reduce(Vec3.ZERO, Vec3::plus);
    }

    private Vec3 position(int slice) {
        return stack.slices().get(slice).position();
    }

    private Grid grid(int steps, Vec3 origin, Vec3 stepK) {
        Plane plane = stack.plane();
        return new Grid(
                plane.columns(),
                plane.rows(),
                steps + 1,
                origin,
                plane.across().times(plane.acrossMm()),
                plane.down().times(plane.downMm()),
                stepK);
    }

    private boolean allInLine(Grid candidate) {
        return IntStream.range(0, stack.size())
                .allMatch(at -> shift(candidate, at).equals(Vec3.ZERO));
    }

    private Vec3 shift(Grid within, int slice) {
        Plane plane = stack.plane();
        Vec3 offset = position(slice).minus(within.toPatient(0, 0, planeOf[slice]));
        Vec3 pixels =
                new Vec3(offset.dot(plane.across()) / plane.acrossMm(), offset.dot(plane.down()) / plane.downMm(), 0);
        return pixels.length() <= IN_LINE_PIXELS ? Vec3.ZERO : pixels;
    }

    Stack stack() {
        return stack;
    }

    Grid grid() {
        return grid;
    }

    /** How far a slice lies to the side of its plane of the grid, in pixels; exactly zero if it is in line. */
    Vec3 shift(int slice) {
        return shift(grid, slice);
    }

    /** Whether the slices are the planes of the grid as they stand. */
    boolean isDirect() {
        return onLattice && grid.nz() == stack.size() && allInLine(grid);
    }

    /** Whether the only fault is that some slices of an even stack are absent. */
    boolean hasOnlyHoles() {
        return onLattice && Math.rint(usualStepMm / stepMm()) == 1;
    }

    /** The distance between planes, along their normal. */
    double stepMm() {
        return grid.stepK().dot(stack.plane().normal());
    }

    /** The fractional k of a slice. */
    double planeOf(int slice) {
        return planeOf[slice];
    }

    /** The last slice at or before a plane. */
    int sliceBefore(int plane) {
        int found = Arrays.binarySearch(planeOf, plane);
        return found >= 0 ? found : -found - 2;
    }

    double gapAfterMm(int slice) {
        return gapsMm[slice];
    }

    boolean isBlankAfter(int slice) {
        return gapsMm[slice] > Math.max(BLANK_GAP_MM, BLANK_GAP_STEPS * usualStepMm);
    }
}
