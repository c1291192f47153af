package org.vesselight.ui.viewer.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.vesselight.render.Annotations;
import org.vesselight.render.Camera;
import org.vesselight.render.Frame;
import org.vesselight.render.FrameFiles;
import org.vesselight.render.FrameOptions;
import org.vesselight.render.GreyWindow;
import org.vesselight.render.Pen;
import org.vesselight.render.Renderers;
import org.vesselight.render.Scene;
import org.vesselight.render.SlicePlane;
import org.vesselight.render.Slices;
import org.vesselight.transfer.TransferFunction;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Grid;
import org.vesselight.volume.MemoryBudget;
import org.vesselight.volume.Progress;

/**
 * A picture or an orbit to be written, taken from the case at one moment so that the user can go on working.
 *
 * @param picture draws the picture after a turn of this many radians
 * @param frames 1 for a still picture
 */
record Export(BiFunction<Double, Progress, Frame> picture, Path file, int frames, double secondsPerTurn) {
    /** The frame, its annotated copy, and the renderer's or the encoder's working copy. */
    private static final int BYTES_PER_PIXEL = 16;

    /** The size of a picture and what is drawn over it; {@code caption} is empty unless the user asked for identity. */
    record Look(int width, int height, boolean annotated, Marks marks, String caption) {
        Frame finish(Frame frame, Camera camera, Marks visible, Consumer<Pen> annotation) {
            return Annotations.draw(frame, pen -> {
                if (annotated) {
                    annotation.accept(pen);
                }
                visible.paint(pen, camera);
                pen.text(Annotations.INK, caption, 10, 14, Pen.Anchor.LEFT);
            });
        }

        /** @throws BadInputException if a picture of this size cannot fit in memory */
        void requireMemory(Path file) {
            MemoryBudget.require(file, (double) width * height * BYTES_PER_PIXEL);
        }
    }

    /** The turn is about the picture's vertical, which is the head-foot axis in the front and side views. */
    static BiFunction<Double, Progress, Frame> ofVolume(Renderers renderers, Scene scene, Look look) {
        FrameOptions options = FrameOptions.of(scene.volume().grid(), look.width(), look.height());
        return (radians, progress) -> {
            Scene turned =
                    scene.withCamera(scene.camera().orbited(scene.camera().up(), radians));
            Frame frame = renderers.render(turned, options, progress);
            return look.finish(frame, turned.camera(), look.marks(), pen -> Annotations.paint(pen, turned));
        };
    }

    /** The whole slice through the crosshair. */
    static BiFunction<Double, Progress, Frame> ofSlice(ViewerState state, Scene scene, SlicePlane plane, Look look) {
        Grid grid = scene.volume().grid();
        Camera camera = plane.fitting(grid, state.model().crosshair().get(), look.width(), look.height());
        Optional<GreyWindow> chosen = state.model().greyWindow().get();
        Optional<TransferFunction> tint = state.tint();
        return (radians, progress) -> {
            GreyWindow window = chosen.orElseGet(() -> Slices.automaticWindow(scene.volume()));
            Frame frame =
                    Slices.draw(scene.volume(), camera, window, scene.layers(), tint, look.width(), look.height());
            Marks visible = look.marks().inSlice(plane, grid, camera.target());
            return look.finish(frame, camera, visible, pen -> Annotations.paintSlice(pen, camera));
        };
    }

    /** The one file, or for an orbit as frames NAME-000.png and on. */
    List<Path> files() {
        if (frames == 1 || isGif()) {
            return List.of(file);
        }
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.png$", "");
        return IntStream.range(0, frames)
                .mapToObj(index -> file.resolveSibling(String.format(Locale.ROOT, "%s-%03d.png", stem, index)))
                .toList();
    }

    /** Blocks, and polls for cancellation. Each file is written whole or not at all. */
    List<Path> write(Progress progress) {
        IntFunction<Frame> frame = index -> {
            Progress part = progress.part((double) index / frames, (index + 1.0) / frames);
            part.advance(0, "Picture " + (index + 1) + " of " + frames);
            return picture.apply(2 * Math.PI * index / frames, part);
        };
        List<Path> files = files();
        if (isGif()) {
            FrameFiles.writeGif(frame, frames, (int) Math.round(1000 * secondsPerTurn / frames), file);
        } else {
            for (int index = 0; index < frames; index++) {
                FrameFiles.writePng(frame.apply(index), files.get(index));
            }
        }
        return files;
    }

    private boolean isGif() {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".gif");
    }
}
