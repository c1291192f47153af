package org.vesselight.volume;

import java.util.ArrayList;
import java.util.List;

/**
 * The size of a voxel lattice and its place in the patient. The centre of voxel (i, j, k) lies at {@code origin +
 * i·stepI + j·stepJ + k·stepK} in LPS millimetres. The steps may be oblique, sheared or left-handed. In flat arrays i
 * runs fastest.
 */
public record Grid(int nx, int ny, int nz, Vec3 origin, Vec3 stepI, Vec3 stepJ, Vec3 stepK) {
    /** The longest array that Java allocates. */
    public static final long MAX_VOXELS = Integer.MAX_VALUE - 8L;

    /** The tolerance for {@link #matches} that allows for a file format's rounding and nothing more. */
    public static final double SAME_PLACE_MM = 0.01;

    /** @throws IllegalArgumentException with a reason fit for a user, if the size or the geometry is impossible */
    public Grid {
        if (nx < 1 || ny < 1 || nz < 1 || (double) nx * ny * nz > MAX_VOXELS) {
            throw new IllegalArgumentException(
                    "a size of " + nx + " x " + ny + " x " + nz + " is outside 1 to " + MAX_VOXELS + " voxels");
        }
        double determinant = stepI.cross(stepJ).dot(stepK);
        if (!origin.isFinite() || !Double.isFinite(determinant) || determinant == 0) {
            throw new IllegalArgumentException("the position, spacing and orientation do not span a volume");
        }
    }

    /** A grid along the LPS axes, centred on the origin. */
    public static Grid axial(int nx, int ny, int nz, Vec3 spacingMm) {
        Vec3 origin = new Vec3((1 - nx) * spacingMm.x(), (1 - ny) * spacingMm.y(), (1 - nz) * spacingMm.z()).times(0.5);
        return new Grid(
                nx,
                ny,
                nz,
                origin,
                Vec3.LEFT.times(spacingMm.x()),
                Vec3.POSTERIOR.times(spacingMm.y()),
                Vec3.SUPERIOR.times(spacingMm.z()));
    }

    public int voxelCount() {
        return nx * ny * nz;
    }

    public int index(int i, int j, int k) {
        return (k * ny + j) * nx + i;
    }

    public boolean contains(int i, int j, int k) {
        return i >= 0 && j >= 0 && k >= 0 && i < nx && j < ny && k < nz;
    }

    public Vec3 spacingMm() {
        return new Vec3(stepI.length(), stepJ.length(), stepK.length());
    }

    public double smallestSpacingMm() {
        return Math.min(stepI.length(), Math.min(stepJ.length(), stepK.length()));
    }

    public double voxelVolumeMm3() {
        return Math.abs(stepI.cross(stepJ).dot(stepK));
    }

    public Vec3 toPatient(double i, double j, double k) {
        return origin.plus(stepI.times(i)).plus(stepJ.times(j)).plus(stepK.times(k));
    }

    /** The fractional voxel index of a patient position. */
    public Vec3 toIndex(Vec3 lps) {
        return toIndexDirection(lps.minus(origin));
    }

    /** The change of index along a displacement in the patient. Being linear, it can be taken once outside a loop. */
    public Vec3 toIndexDirection(Vec3 displacementMm) {
        Vec3 jk = stepJ.cross(stepK);
        return new Vec3(
                        displacementMm.dot(jk),
                        displacementMm.dot(stepK.cross(stepI)),
                        displacementMm.dot(stepI.cross(stepJ)))
                .times(1 / stepI.dot(jk));
    }

    public Vec3 centre() {
        return toPatient((nx - 1) / 2.0, (ny - 1) / 2.0, (nz - 1) / 2.0);
    }

    /** The centres of the eight corner voxels; bits 0, 1 and 2 of the list index choose the far end of i, j and k. */
    public List<Vec3> corners() {
        List<Vec3> corners = new ArrayList<>();
        for (int bits = 0; bits < 8; bits++) {
            corners.add(toPatient((bits & 1) * (nx - 1.0), (bits >> 1 & 1) * (ny - 1.0), (bits >> 2) * (nz - 1.0)));
        }
        return List.copyOf(corners);
    }

    /** The distance between the outermost voxel centres, measured along a unit direction. */
    public double extentMm(Vec3 direction) {
        return Math.abs(stepI.dot(direction)) * (nx - 1)
                + Math.abs(stepJ.dot(direction)) * (ny - 1)
                + Math.abs(stepK.dot(direction)) * (nz - 1);
    }

    /** Whether both have one size and put every voxel within the tolerance of the same place. */
    public boolean matches(Grid other, double toleranceMm) {
        if (nx != other.nx || ny != other.ny || nz != other.nz) {
            return false;
        }
        List<Vec3> mine = corners();
        List<Vec3> theirs = other.corners();
        for (int corner = 0; corner < mine.size(); corner++) {
            if (mine.get(corner).distanceTo(theirs.get(corner)) > toleranceMm) {
                return false;
            }
        }
        return true;
    }
}
