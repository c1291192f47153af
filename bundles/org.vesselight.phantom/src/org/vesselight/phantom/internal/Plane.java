package org.vesselight.phantom.internal;

import org.vesselight.volume.Grid;

/** One coronal slice of noiseless signal, where 1 is the lumen. Columns run to the left and rows to the feet. */
final class Plane {
    private final Grid grid;
    private final double y;
    private final double edgeMm;
    private final float[] signal;

    Plane(Grid grid, int k) {
        this.grid = grid;
        y = grid.toPatient(0, 0, k).y();
        edgeMm = grid.spacingMm().length() * 1.6;
        signal = new float[grid.nx() * grid.ny()];
    }

    /** The share of a voxel inside a surface at that signed distance, with an edge of that width. */
    static float cover(double distanceMm, double widthMm) {
        double share = 0.5 - distanceMm / widthMm;
        return share <= 0 ? 0 : share >= 1 ? 1 : (float) share;
    }

    /** The partial volume at a sharp surface. */
    float cover(double distanceMm) {
        float share = cover(distanceMm, edgeMm);
        return share * share * (3 - 2 * share);
    }

    double edgeMm() {
        return edgeMm;
    }

    int columns() {
        return grid.nx();
    }

    int rows() {
        return grid.ny();
    }

    double x(int column) {
        return grid.origin().x() + column * grid.stepI().x();
    }

    double y() {
        return y;
    }

    double z(int row) {
        return grid.origin().z() + row * grid.stepJ().z();
    }

    /** The first column at or left of x, from 0 to one past the last. */
    int columnFrom(double x) {
        return (int) Math.max(
                0,
                Math.min(
                        columns(),
                        Math.ceil((x - grid.origin().x()) / grid.stepI().x())));
    }

    /** The first row at or below z, from 0 to one past the last. */
    int rowFrom(double z) {
        return (int) Math.max(
                0,
                Math.min(
                        rows(), Math.ceil((z - grid.origin().z()) / grid.stepJ().z())));
    }

    float[] signal() {
        return signal;
    }

    void blend(int index, float value, float share) {
        signal[index] += share * (value - signal[index]);
    }
}
