package org.vesselight.vessels.internal;

import java.util.ArrayList;
import java.util.List;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Mask;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;

/** The sequential distance transform of the thesis's section 3.5.2: one pass forward and one back. */
public final class PathDistance {
    private record Step(int di, int dj, int dk, float lengthMm) {}

    private PathDistance() {}

    /** @param axesPerStep 1 for face neighbours, 2 to add edge neighbours, 3 to add corner neighbours */
    public static float[] of(Mask mask, int axesPerStep, Progress progress) {
        Grid grid = mask.grid();
        List<Step> steps = earlierNeighbours(grid.spacingMm(), axesPerStep);
        float[] distances = new float[grid.voxelCount()];
        int[] voxels = mask.indices().toArray();
        for (int voxel : voxels) {
            distances[voxel] = Float.POSITIVE_INFINITY;
        }
        for (int sign = 1; sign >= -1; sign -= 2) {
            for (int n = 0; n < voxels.length; n++) {
                if (n % 65536 == 0) {
                    progress.advance((1 - sign) / 4.0 + 0.5 * n / voxels.length, "Measuring distances");
                }
                relax(grid, distances, voxels[sign > 0 ? n : voxels.length - 1 - n], steps, sign);
            }
        }
        return distances;
    }

    private static void relax(Grid grid, float[] distances, int voxel, List<Step> steps, int sign) {
        int column = voxel % grid.nx();
        int row = voxel / grid.nx() % grid.ny();
        int slice = voxel / grid.nx() / grid.ny();
        for (Step step : steps) {
            int i = column + sign * step.di;
            int j = row + sign * step.dj;
            int k = slice + sign * step.dk;
            if (grid.contains(i, j, k)) {
                distances[voxel] = Math.min(distances[voxel], distances[grid.index(i, j, k)] + step.lengthMm);
            }
        }
    }

    private static List<Step> earlierNeighbours(Vec3 spacing, int axesPerStep) {
        List<Step> steps = new ArrayList<>();
        for (int cell = 0; cell < 13; cell++) {
            int di = cell % 3 - 1;
            int dj = cell / 3 % 3 - 1;
            int dk = cell / 9 - 1;
            if (di * di + dj * dj + dk * dk <= axesPerStep) {
                double mm = Math.max(di * di * spacing.x(), Math.max(dj * dj * spacing.y(), dk * dk * spacing.z()));
                steps.add(new Step(di, dj, dk, (float) mm));
            }
        }
        return steps;
    }
}
