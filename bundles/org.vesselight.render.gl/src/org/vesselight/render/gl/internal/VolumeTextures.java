package org.vesselight.render.gl.internal;

import com.jogamp.opengl.GL3;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesselight.render.CannotRenderException;
import org.vesselight.render.casting.Blocks;
import org.vesselight.render.casting.Box;
import org.vesselight.render.casting.CastPlan;
import org.vesselight.render.casting.Paint;
import org.vesselight.render.casting.Smoothing;
import org.vesselight.render.casting.Survey;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.Volume;

/** One volume's textures, each uploaded when it is first needed. It never refers to the volume. */
final class VolumeTextures {
    /** The slots along each side of the paint atlas; it grows in depth. */
    static final int ATLAS_SLOTS = 28;

    private static final int PIECE_ROWS = 32;
    private static final int PIECE_SLICES = 16;

    private Optional<Texture> levels = Optional.empty();
    private Optional<Texture> smoothLevels = Optional.empty();
    private Optional<Atlas> atlas = Optional.empty();

    /** @param size the atlas in texels */
    record Atlas(Paint paint, Texture slots, Texture bricks, Vec3 size) {}

    Texture levels(GL3 gl, CastPlan plan, Progress progress) {
        if (levels.isEmpty()) {
            Volume volume = plan.scene().volume();
            levels = Optional.of(
                    upload(gl, volume.grid(), box -> plan.survey().levels().read(volume, box), progress));
        }
        return levels.get();
    }

    Texture smoothLevels(GL3 gl, CastPlan plan, Progress progress) {
        if (smoothLevels.isEmpty()) {
            smoothLevels = Optional.of(upload(gl, plan.scene().volume().grid(), box -> smooth(plan, box), progress));
        }
        return smoothLevels.get();
    }

    Atlas atlas(GL3 gl, Blocks blocks, Paint paint, int largestSide) {
        if (atlas.filter(known -> known.paint() == paint).isEmpty()) {
            deleteAtlas(gl);
            atlas = Optional.of(uploadAtlas(gl, blocks, paint, largestSide));
        }
        return atlas.get();
    }

    long bytes() {
        return Stream.of(levels, smoothLevels, atlas.map(Atlas::bricks))
                .flatMap(Optional::stream)
                .mapToLong(Texture::bytes)
                .sum();
    }

    /** They are uploaded again if they are needed again. */
    void delete(GL3 gl) {
        levels.ifPresent(texture -> texture.delete(gl));
        smoothLevels.ifPresent(texture -> texture.delete(gl));
        levels = Optional.empty();
        smoothLevels = Optional.empty();
        deleteAtlas(gl);
    }

    private void deleteAtlas(GL3 gl) {
        atlas.ifPresent(old -> {
            old.slots().delete(gl);
            old.bricks().delete(gl);
        });
        atlas = Optional.empty();
    }

    private static char[] smooth(CastPlan plan, Box box) {
        Survey survey = plan.survey();
        float[] smooth =
                survey.smoothing().apply(survey.levels().read(plan.scene().volume(), box.grown(Smoothing.RADIUS)), box);
        char[] rounded = new char[smooth.length];
        for (int at = 0; at < rounded.length; at++) {
            rounded[at] = (char) (smooth[at] + 0.5f);
        }
        return rounded;
    }

    /** Slab by slab, so that no second copy of the volume is ever on the heap. */
    private static Texture upload(GL3 gl, Grid grid, Function<Box, char[]> source, Progress progress) {
        Texture texture = Texture.solid(gl, Texture.Format.LEVEL, grid.nx(), grid.ny(), grid.nz());
        boolean filled = false;
        try {
            for (int k = 0; k < grid.nz(); k += PIECE_SLICES) {
                progress.checkCancelled();
                List<Box> pieces = new ArrayList<>();
                for (int j = 0; j < grid.ny(); j += PIECE_ROWS) {
                    pieces.add(new Box(
                            0,
                            j,
                            k,
                            grid.nx(),
                            Math.min(PIECE_ROWS, grid.ny() - j),
                            Math.min(PIECE_SLICES, grid.nz() - k)));
                }
                List<char[]> texels = pieces.parallelStream().map(source).toList();
                for (int piece = 0; piece < pieces.size(); piece++) {
                    texture.fill(gl, pieces.get(piece), CharBuffer.wrap(texels.get(piece)));
                }
            }
            filled = true;
            return texture;
        } finally {
            if (!filled) {
                texture.delete(gl);
            }
        }
    }

    private static Atlas uploadAtlas(GL3 gl, Blocks blocks, Paint paint, int largestSide) {
        int[] painted =
                IntStream.range(0, blocks.count()).filter(paint::touches).toArray();
        int perLayer = ATLAS_SLOTS * ATLAS_SLOTS;
        int side = ATLAS_SLOTS * Blocks.ROW;
        int brickDepth = 3 * Blocks.ROW;
        int depth = (painted.length / perLayer + 1) * brickDepth;
        if (depth > largestSide) {
            throw new CannotRenderException("The coloured regions are too large for the graphics card.");
        }
        Texture bricks = Texture.solid(gl, Texture.Format.FOUR_BYTES, side, side, depth);
        int[] slots = new int[blocks.count()];
        Arrays.fill(slots, -1);
        for (int first = 0; first < painted.length; first += perLayer) {
            List<byte[]> layer = Arrays.stream(painted, first, Math.min(painted.length, first + perLayer))
                    .parallel()
                    .mapToObj(paint::brick)
                    .toList();
            for (int at = 0; at < layer.size(); at++) {
                slots[painted[first + at]] = first + at;
                Box slot = new Box(
                        at % ATLAS_SLOTS * Blocks.ROW,
                        at / ATLAS_SLOTS * Blocks.ROW,
                        first / perLayer * brickDepth,
                        Blocks.ROW,
                        Blocks.ROW,
                        brickDepth);
                bricks.fill(gl, slot, ByteBuffer.wrap(layer.get(at)));
            }
        }
        Texture table =
                Texture.solid(gl, Texture.Format.INT, blocks.nx(), blocks.ny(), blocks.nz(), IntBuffer.wrap(slots));
        return new Atlas(paint, table, bricks, new Vec3(side, side, depth));
    }
}
