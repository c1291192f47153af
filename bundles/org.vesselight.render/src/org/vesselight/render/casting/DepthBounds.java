package org.vesselight.render.casting;

import org.vesselight.render.Camera;
import org.vesselight.render.FrameOptions;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;

/**
 * For each small tile of a frame, the depths between which anything shows. Most rays of an angiogram meet nothing, and
 * this spares them even their set-up.
 */
public final class DepthBounds {
    public static final int TILE_PIXELS = 4;

    private static final float FAR_MM = 1e12f;
    private static final double HALF_BLOCK_VOXELS = Blocks.CELLS / 2.0 + 0.05;
    private static final double NEAREST_SCALE = 0.01;

    private final int columns;
    private final int rows;
    private final float[] depthsMm;

    private DepthBounds(FrameOptions options, float nearMm, float farMm) {
        columns = (options.width() - 1) / TILE_PIXELS + 1;
        rows = (options.height() - 1) / TILE_PIXELS + 1;
        depthsMm = new float[2 * columns * rows];
        for (int at = 0; at < depthsMm.length; at += 2) {
            depthsMm[at] = nearMm;
            depthsMm[at + 1] = farMm;
        }
    }

    static DepthBounds unbounded(FrameOptions options) {
        return new DepthBounds(options, -FAR_MM, FAR_MM);
    }

    /** Draws the bounding rectangle of every block of the hull. */
    static DepthBounds of(CastPlan plan) {
        Grid grid = plan.scene().volume().grid();
        Camera camera = plan.scene().camera();
        Axis across = Axis.of(grid, camera, camera.right());
        Axis down = Axis.of(grid, camera, camera.up().times(-1));
        Axis deep = Axis.of(grid, camera, camera.forward());
        DepthBounds bounds = new DepthBounds(plan.options(), FAR_MM, -FAR_MM);
        double convergence = plan.rays().convergence();
        double tilesPerMm = 1 / (plan.rays().mmPerPixel() * TILE_PIXELS);
        double middleX = plan.options().width() / 2.0 / TILE_PIXELS;
        double middleY = plan.options().height() / 2.0 / TILE_PIXELS;
        for (int block : plan.skipMap().hull()) {
            Box brick = plan.survey().blocks().brick(block);
            double depth = deep.centreMm(brick);
            double nearScale = 1 + (depth - deep.halfMm()) * convergence;
            if (nearScale < NEAREST_SCALE) {
                // The eye is among the blocks, where they have no bounded picture.
                return unbounded(plan.options());
            }
            double most = tilesPerMm / nearScale;
            double least = tilesPerMm / (1 + (depth + deep.halfMm()) * convergence);
            double u = across.centreMm(brick);
            double v = down.centreMm(brick);
            bounds.cover(
                    middleX - outwards(across.halfMm() - u, most, least),
                    middleX + outwards(across.halfMm() + u, most, least),
                    middleY - outwards(down.halfMm() - v, most, least),
                    middleY + outwards(down.halfMm() + v, most, least),
                    (float) (depth - deep.halfMm()),
                    (float) (depth + deep.halfMm()));
        }
        return bounds;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    /** The near and the far depth behind the target for each tile, top row first. Near is past far in an empty tile. */
    public float[] depthsMm() {
        return depthsMm;
    }

    private static double outwards(double mm, double most, double least) {
        return mm * (mm > 0 ? most : least);
    }

    private void cover(double left, double right, double top, double bottom, float nearMm, float farMm) {
        if (right < 0 || bottom < 0) {
            return;
        }
        int firstColumn = Math.max(0, (int) left);
        int lastColumn = Math.min(columns - 1, (int) right);
        int lastRow = Math.min(rows - 1, (int) bottom);
        for (int row = Math.max(0, (int) top); row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                int at = 2 * (row * columns + column);
                if (nearMm < depthsMm[at]) {
                    depthsMm[at] = nearMm;
                }
                if (farMm > depthsMm[at + 1]) {
                    depthsMm[at + 1] = farMm;
                }
            }
        }
    }

    /** Distances from the target along one of the camera's directions. */
    private record Axis(double firstMm, double perI, double perJ, double perK, double halfMm) {
        static Axis of(Grid grid, Camera camera, Vec3 direction) {
            double perI = grid.stepI().dot(direction);
            double perJ = grid.stepJ().dot(direction);
            double perK = grid.stepK().dot(direction);
            double middle = Blocks.CELLS / 2.0;
            return new Axis(
                    grid.toPatient(middle, middle, middle)
                            .minus(camera.target())
                            .dot(direction),
                    perI,
                    perJ,
                    perK,
                    HALF_BLOCK_VOXELS * (Math.abs(perI) + Math.abs(perJ) + Math.abs(perK)));
        }

        double centreMm(Box brick) {
            return firstMm + brick.i() * perI + brick.j() * perJ + brick.k() * perK;
        }
    }
}
