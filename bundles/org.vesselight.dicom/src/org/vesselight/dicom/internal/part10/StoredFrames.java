package org.vesselight.dicom.internal.part10;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipException;
import org.vesselight.dicom.internal.codec.PixelFormat;
import org.vesselight.dicom.internal.part10.FrameIndex.Contiguous;
import org.vesselight.dicom.internal.part10.FrameIndex.Encapsulated;
import org.vesselight.dicom.internal.part10.FrameIndex.Fragment;
import org.vesselight.volume.Grid;

/** Frames that are read from their file on demand. */
record StoredFrames(
        FileLocation location,
        TransferSyntax syntax,
        long dataSetStart,
        PixelFormat format,
        int count,
        boolean lossy,
        FrameIndex index)
        implements Frames {
    /** No codec swells a frame by more than this. */
    private static final int MAX_EXPANSION = 4;

    private static final int MAX_CODEC_HEADER_BYTES = 1 << 20;

    @Override
    public boolean seekable() {
        return !location.zipped() && !syntax.deflated();
    }

    @Override
    public void read(int[] frames, ReadBuffers buffers, OpenFiles files, Sink sink) throws IOException {
        try (Cursor in = files.open(location)) {
            if (syntax.deflated()) {
                in.skip(dataSetStart);
                in.inflate();
            }
            int[] samples = buffers.samples(format.pixelCount());
            if (index instanceof Contiguous contiguous) {
                readContiguous(in, contiguous, frames, buffers, sink);
            } else if (index instanceof Encapsulated encapsulated) {
                for (int frame : frames) {
                    syntax.compression().decode(join(in, encapsulated.frames().get(frame)), format, samples);
                    sink.accept(frame, samples);
                }
            }
            in.verifyChecksum();
        } catch (ZipException e) {
            throw new IOException("its compressed data is corrupt", e);
        }
    }

    private void readContiguous(Cursor in, Contiguous layout, int[] frames, ReadBuffers buffers, Sink sink)
            throws IOException {
        int[] samples = buffers.samples(format.pixelCount());
        int length = format.frameBytes();
        byte[] bytes = buffers.bytes(length + 2);
        int held = 0;
        for (int frame : frames) {
            // Swapped pairs are read whole, so two frames of an odd length share one.
            int lead = layout.swappedPairs() ? (int) ((long) frame * length % 2) : 0;
            long start = layout.start() + (long) frame * length - lead;
            int shared = (int) Math.max(0, in.position() - start);
            System.arraycopy(bytes, held - shared, bytes, 0, shared);
            held = layout.swappedPairs() ? lead + length + 1 & ~1 : length;
            in.skip(start + shared - in.position());
            in.read(bytes, shared, held - shared);
            if (layout.swappedPairs()) {
                Arrays.setAll(samples, at -> bytes[lead + at ^ 1] & 0xFF);
            } else {
                unpack(bytes, samples);
            }
            sink.accept(frame, samples);
        }
    }

    private void unpack(byte[] bytes, int[] samples) {
        ByteBuffer words =
                ByteBuffer.wrap(bytes).order(syntax.bigEndian() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        switch (format.bitsAllocated()) {
            case Byte.SIZE -> Arrays.setAll(samples, at -> bytes[at] & 0xFF);
            case Short.SIZE -> {
                for (int at = 0; at < samples.length; at++) {
                    samples[at] = words.getChar(2 * at);
                }
            }
            case Integer.SIZE -> words.asIntBuffer().get(samples);
            default ->
                Arrays.setAll(samples, at -> Float.floatToRawIntBits((float) words.getDouble(Double.BYTES * at)));
        }
    }

    private byte[] join(Cursor in, List<Fragment> fragments) throws IOException {
        long length = fragments.stream().mapToLong(Fragment::length).sum();
        if (length > Math.min(Grid.MAX_VOXELS, (long) MAX_EXPANSION * format.frameBytes() + MAX_CODEC_HEADER_BYTES)) {
            throw new IOException(
                    "a compressed frame of " + length + " bytes is too long for its size; the file is corrupt");
        }
        byte[] bytes = new byte[(int) length];
        int at = 0;
        for (Fragment fragment : fragments) {
            in.skip(fragment.start() - in.position());
            in.read(bytes, at, (int) fragment.length());
            at += (int) fragment.length();
        }
        return bytes;
    }
}
