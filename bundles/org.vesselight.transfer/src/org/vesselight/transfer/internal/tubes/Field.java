package org.vesselight.transfer.internal.tubes;

import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/**
 * Codes on a lattice, read at positions in millimetres along the lattice's own axes from the scan's first voxel. Shape
 * needs true proportions but no anatomy, so the patient's directions play no part.
 */
final class Field {
    final char[] codes;
    final int nx;
    final int ny;
    final int nz;
    final Vec3 spacingMm;

    private final Vec3 first;
    private final Vec3 perMm;

    /** @param first the position of the first voxel */
    Field(char[] codes, int nx, int ny, int nz, Vec3 spacingMm, Vec3 first) {
        this.codes = codes;
        this.nx = nx;
        this.ny = ny;
        this.nz = nz;
        this.spacingMm = spacingMm;
        this.first = first;
        perMm = new Vec3(1 / spacingMm.x(), 1 / spacingMm.y(), 1 / spacingMm.z());
    }

    static Field of(Volume volume) {
        Grid grid = volume.grid();
        return new Field(volume.codes(), grid.nx(), grid.ny(), grid.nz(), grid.spacingMm(), Vec3.ZERO);
    }

    Vec3 position(int index) {
        return first.plus(
                new Vec3(index % nx * spacingMm.x(), index / nx % ny * spacingMm.y(), index / nx / ny * spacingMm.z()));
    }

    /** The fractional index of a position. */
    Vec3 toIndex(Vec3 position) {
        return inVoxels(position.minus(first));
    }

    Vec3 inVoxels(Vec3 displacementMm) {
        return new Vec3(displacementMm.x() * perMm.x(), displacementMm.y() * perMm.y(), displacementMm.z() * perMm.z());
    }

    /** How far it is from one voxel to the next along a unit direction. */
    double voxelAlongMm(Vec3 direction) {
        return 1 / inVoxels(direction).length();
    }

    /** The trilinear code, or NaN more than half a voxel outside. */
    double at(Vec3 position) {
        Vec3 index = toIndex(position);
        return atIndex(index.x(), index.y(), index.z());
    }

    /** The code of the nearest voxel, with all its noise, or NaN outside. */
    double nearest(Vec3 position) {
        Vec3 index = toIndex(position);
        return atIndex(Math.rint(index.x()), Math.rint(index.y()), Math.rint(index.z()));
    }

    double atIndex(double x, double y, double z) {
        if (!(inside(x, nx) && inside(y, ny) && inside(z, nz))) {
            return Double.NaN;
        }
        int i = (int) x;
        int j = (int) y;
        int k = (int) z;
        int right = x > 0 && i < nx - 1 ? 1 : 0;
        int down = y > 0 && j < ny - 1 ? nx : 0;
        int back = z > 0 && k < nz - 1 ? nx * ny : 0;
        int at = (k * ny + j) * nx + i;
        double near = bilinear(at, right, down, x - i, y - j);
        return near + (z - k) * (bilinear(at + back, right, down, x - i, y - j) - near);
    }

    private static boolean inside(double index, int size) {
        return index >= -0.5 && index <= size - 0.5;
    }

    private double bilinear(int at, int right, int down, double fx, double fy) {
        double upper = codes[at] + fx * (codes[at + right] - codes[at]);
        double lower = codes[at + down] + fx * (codes[at + down + right] - codes[at + down]);
        return upper + fy * (lower - upper);
    }

    /**
     * How far a ray runs before the code falls below a level: negative if it leaves the volume first, and the limit if
     * it does neither. Steps grow with the distance, since a wide structure needs less precision.
     */
    double reachMm(Vec3 from, Vec3 direction, double level, double limitMm) {
        Vec3 start = toIndex(from);
        Vec3 along = inVoxels(direction);
        double voxelMm = 1 / along.length();
        double before = atIndex(start.x(), start.y(), start.z());
        double distance = 0;
        while (distance < limitMm && before >= level) {
            double step = Math.max(voxelMm, distance / 5);
            double next = distance + step;
            double code =
                    atIndex(start.x() + next * along.x(), start.y() + next * along.y(), start.z() + next * along.z());
            if (Double.isNaN(code)) {
                return -(distance + step / 2);
            }
            if (code < level) {
                return Math.min(limitMm, distance + step * (before - level) / (before - code));
            }
            before = code;
            distance = next;
        }
        return Math.min(distance, limitMm);
    }
}
