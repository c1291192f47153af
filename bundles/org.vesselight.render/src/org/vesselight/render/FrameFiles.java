package org.vesselight.render;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.vesselight.render.internal.FramePen;
import org.vesselight.render.internal.GifWriter;
import org.vesselight.volume.AtomicFiles;
import org.vesselight.volume.BadInputException;

/** Frames as picture files, which hold pixels and no other data. Every method blocks. */
public final class FrameFiles {
    private FrameFiles() {}

    /**
     * Writes the file whole or not at all.
     *
     * @throws BadInputException if it cannot be written
     */
    public static void writePng(Frame frame, Path file) {
        AtomicFiles.write(file, out -> encodePng(frame, out));
    }

    /** The bytes of a PNG file. */
    public static byte[] png(Frame frame) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            encodePng(frame, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /**
     * Writes a looping animation, whole or not at all. The frames have one size, and are asked for in order and not
     * kept; to cancel, throw from {@code frames}.
     *
     * @param frameMs how long each shows; the format rounds it to 10 ms
     * @throws BadInputException if the file cannot be written
     */
    public static void writeGif(IntFunction<Frame> frames, int count, int frameMs, Path file) {
        AtomicFiles.write(file, out -> GifWriter.write(frames, count, frameMs, out));
    }

    private static void encodePng(Frame frame, OutputStream out) throws IOException {
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(FramePen.imageOver(frame), "png", stream);
        }
    }
}
