package org.vesselight.render.internal;

import java.lang.ref.SoftReference;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.vesselight.render.casting.Blocks;
import org.vesselight.render.casting.Box;
import org.vesselight.render.casting.BrickCache;
import org.vesselight.render.casting.CastPlan;
import org.vesselight.render.casting.Smoothing;
import org.vesselight.render.casting.Survey;
import org.vesselight.render.casting.WeakCache;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Volume;

/**
 * A volume's levels and denoised gradients, brick by brick. A brick is contiguous, so a ray costs the same in every
 * direction, and only the bricks that rays reach are ever made.
 */
final class Bricks {
    private static final WeakCache<Volume, Shelf> SHELVES = new WeakCache<>();
    private static final int GROWN_ROW = Blocks.ROW + 2;
    private static final int GROWN_SLICE = GROWN_ROW * GROWN_ROW;

    private final Volume volume;
    private final Survey survey;
    private final BrickCache<char[]> levels;
    private final BrickCache<float[]> gradients;
    private final IntFunction<char[]> levelMaker = this::makeLevels;
    private final IntFunction<float[]> gradientMaker = this::makeGradients;

    Bricks(CastPlan plan) {
        volume = plan.scene().volume();
        survey = plan.survey();
        Caches caches = SHELVES.get(volume, Shelf::new).caches(survey.blocks());
        levels = caches.levels();
        gradients = caches.gradients();
    }

    static int volumeCount() {
        return SHELVES.size();
    }

    /** With their {@link Peaks}. */
    char[] levels(int block) {
        return levels.get(block, levelMaker);
    }

    /** Three components for each voxel, in levels per millimetre in the patient. */
    float[] gradients(int block) {
        return gradients.get(block, gradientMaker);
    }

    private char[] makeLevels(int block) {
        return Peaks.appendedTo(survey.levels().read(volume, survey.blocks().brick(block)));
    }

    private float[] makeGradients(int block) {
        Box brick = survey.blocks().brick(block);
        Box grown = brick.grown(1);
        float[] smooth = survey.smoothing().apply(survey.levels().read(volume, grown.grown(Smoothing.RADIUS)), grown);
        float[] vectors = new float[3 * Blocks.VOXELS];
        for (int row = 0; row < Blocks.SLICE; row++) {
            differentiate(smooth, brick, row % Blocks.ROW, row / Blocks.ROW, vectors);
        }
        return vectors;
    }

    /** At the volume's edge a voxel stands in for its missing neighbour, as in a clamped texture. */
    private void differentiate(float[] smooth, Box brick, int j, int k, float[] vectors) {
        Grid grid = volume.grid();
        int rowBack = brick.j() + j > 0 ? GROWN_ROW : 0;
        int rowOn = brick.j() + j < grid.ny() - 1 ? GROWN_ROW : 0;
        int sliceBack = brick.k() + k > 0 ? GROWN_SLICE : 0;
        int sliceOn = brick.k() + k < grid.nz() - 1 ? GROWN_SLICE : 0;
        for (int i = 0; i < Blocks.ROW; i++) {
            int at = (k + 1) * GROWN_SLICE + (j + 1) * GROWN_ROW + i + 1;
            survey.gradientFrame()
                    .apply(
                            smooth[brick.i() + i < grid.nx() - 1 ? at + 1 : at]
                                    - smooth[brick.i() + i > 0 ? at - 1 : at],
                            smooth[at + rowOn] - smooth[at - rowBack],
                            smooth[at + sliceOn] - smooth[at - sliceBack],
                            vectors,
                            3 * (k * Blocks.SLICE + j * Blocks.ROW + i));
        }
    }

    private record Caches(BrickCache<char[]> levels, BrickCache<float[]> gradients) {}

    /** Between frames the bricks give way to anything else that needs the memory. */
    private static final class Shelf {
        private SoftReference<@Nullable Caches> kept = new SoftReference<>(null);

        synchronized Caches caches(Blocks blocks) {
            Caches caches = kept.get();
            if (caches == null) {
                caches = new Caches(
                        new BrickCache<>(blocks, Peaks.BRICK_LENGTH * Character.BYTES),
                        new BrickCache<>(blocks, 3 * Blocks.VOXELS * Float.BYTES));
                kept = new SoftReference<>(caches);
            }
            return caches;
        }
    }
}
