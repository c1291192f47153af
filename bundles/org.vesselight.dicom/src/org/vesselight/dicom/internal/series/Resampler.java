package org.vesselight.dicom.internal.series;

import java.util.Arrays;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** Interpolates the planes of a grid, linearly, from slices that are unevenly spaced or out of line. */
final class Resampler {
    private final SliceLayout layout;
    private final Volume slices;
    private final int firstSlice;
    private final int pixels;
    private final float blank;

    /** Integer data is interpolated in codes, so that it stays 16-bit. */
    private final boolean inCodes;

    /** The volume holds the layout's slices from {@code firstSlice} on, one a plane. */
    Resampler(SliceLayout layout, Volume slices, int firstSlice) {
        this.layout = layout;
        this.slices = slices;
        this.firstSlice = firstSlice;
        pixels = slices.grid().nx() * slices.grid().ny();
        inCodes = slices.codesAreExact();
        blank = (float) (inCodes ? Math.rint(slices.scale().toCode(slices.min())) : slices.min());
    }

    /** The target is the layout's grid from {@code firstPlane} on. */
    Volume resample(Grid target, int firstPlane, Progress progress) {
        char[] codes = new char[inCodes ? target.voxelCount() : 0];
        float[] values = new float[inCodes ? 0 : target.voxelCount()];
        float[] near = new float[pixels];
        float[] far = new float[pixels];
        for (int k = 0; k < target.nz(); k++) {
            progress.advance((double) k / target.nz(), "Resampling");
            interpolate(firstPlane + k, near, far);
            if (inCodes) {
                for (int at = 0; at < pixels; at++) {
                    codes[k * pixels + at] = (char) (near[at] + 0.5f);
                }
            } else {
                System.arraycopy(near, 0, values, k * pixels, pixels);
            }
        }
        return inCodes ? Volume.ofCodes(target, codes, slices.scale()) : Volume.ofValues(target, values);
    }

    /** Leaves the result in {@code near}. */
    private void interpolate(int plane, float[] near, float[] far) {
        int before = layout.sliceBefore(plane);
        double past = plane - layout.planeOf(before);
        if (past == 0) {
            place(before, near);
            return;
        }
        double span = layout.planeOf(before + 1) - layout.planeOf(before);
        if (!layout.isBlankAfter(before)) {
            place(before, near);
            place(before + 1, far);
            float weight = (float) (past / span);
            for (int at = 0; at < pixels; at++) {
                near[at] += weight * (far[at] - near[at]);
            }
        } else if (Math.min(past, span - past) <= 0.5) {
            place(past <= 0.5 ? before : before + 1, near);
        } else {
            Arrays.fill(near, blank);
        }
    }

    /** Copies a slice into line with the grid. */
    private void place(int slice, float[] plane) {
        int k = slice - firstSlice;
        Vec3 shift = layout.shift(slice);
        if (inCodes && shift.equals(Vec3.ZERO)) {
            char[] codes = slices.codes();
            for (int at = 0; at < pixels; at++) {
                plane[at] = codes[k * pixels + at];
            }
            return;
        }
        Grid grid = slices.grid();
        for (int at = 0; at < pixels; at++) {
            double i = at % grid.nx() - shift.x();
            double j = at / grid.nx() - shift.y();
            double value = slices.interpolate(i, j, k);
            boolean covered = grid.contains((int) Math.round(i), (int) Math.round(j), k);
            plane[at] = covered ? (float) (inCodes ? slices.scale().toCode(value) : value) : blank;
        }
    }
}
