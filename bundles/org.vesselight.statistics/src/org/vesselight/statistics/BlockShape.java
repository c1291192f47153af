package org.vesselight.statistics;

/** The size of a neighbourhood in voxels, along the volume's three index axes. */
public record BlockShape(int nx, int ny, int nz) {
    /** The longest edge. */
    public static final int MAX_EDGE = 128;

    /** The papers' block of 8 x 8 x 8 voxels. */
    public static final BlockShape STANDARD = cube(8);

    /** @throws IllegalArgumentException with a reason fit for a user, if an edge is outside 1 to {@link #MAX_EDGE} */
    public BlockShape {
        if (Math.min(nx, Math.min(ny, nz)) < 1 || Math.max(nx, Math.max(ny, nz)) > MAX_EDGE) {
            throw new IllegalArgumentException("a block's edges must be 1 to " + MAX_EDGE + " voxels long");
        }
    }

    public static BlockShape cube(int edge) {
        return new BlockShape(edge, edge, edge);
    }

    public int voxelCount() {
        return nx * ny * nz;
    }
}
