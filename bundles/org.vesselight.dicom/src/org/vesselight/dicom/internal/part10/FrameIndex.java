package org.vesselight.dicom.internal.part10;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.vesselight.dicom.internal.codec.Compression;
import org.vesselight.dicom.internal.codec.PixelFormat;
import org.vesselight.dicom.internal.part10.ElementParser.Element;
import org.vesselight.dicom.internal.part10.ElementParser.Encoding;

/** Where the bytes of each frame lie in a file. */
sealed interface FrameIndex {
    /** Uncompressed frames, back to back. Big-endian words hold 8-bit pixels in swapped pairs. */
    record Contiguous(long start, boolean swappedPairs) implements FrameIndex {}

    /** Compressed frames, each in one or more fragments (PS3.5, A.4). */
    record Encapsulated(List<List<Fragment>> frames) implements FrameIndex {}

    record Fragment(long start, long length, boolean startsImage) {}

    /** Reads from the start of the pixel data's value, and makes sure that all of it is there. */
    static FrameIndex read(Cursor in, Element pixels, TransferSyntax syntax, PixelFormat format, int count)
            throws IOException {
        boolean encapsulated = pixels.length() == ElementParser.UNDEFINED_LENGTH;
        if (encapsulated == (syntax.compression() == Compression.NONE)) {
            throw new IOException("its pixel data does not match its transfer syntax; the file is corrupt");
        }
        if (encapsulated) {
            return new Encapsulated(byFrame(fragments(in), count));
        }
        long needed = (long) format.frameBytes() * count;
        // Spare bytes are padding, but half as much again means that the stated size is not the image's.
        if (pixels.length() < needed || pixels.length() - needed > Math.max(needed / 2 - 1, 1)) {
            throw new IOException("it has " + pixels.length() + " bytes of pixels where its size needs " + needed);
        }
        long start = in.position();
        in.confirm(needed);
        return new Contiguous(
                start,
                syntax.bigEndian()
                        && format.bitsAllocated() == Byte.SIZE
                        && pixels.vr().equals("OW"));
    }

    /** The offset table is passed over: it is optional and often wrong, and every codec marks its own start. */
    private static List<Fragment> fragments(Cursor in) throws IOException {
        ElementParser parser = new ElementParser(in);
        List<Fragment> fragments = new ArrayList<>();
        long limit = Limits.fragmentsInFile();
        boolean offsetTable = true;
        for (Element item = parser.next(Encoding.IMPLICIT, 0);
                item.tag() != ElementParser.SEQUENCE_END;
                item = parser.next(Encoding.IMPLICIT, 0)) {
            if (item.tag() != ElementParser.ITEM) {
                throw new IOException("its compressed pixel data is corrupt near byte " + in.position());
            }
            if (fragments.size() == limit) {
                throw new IOException("it has more fragments than the limit of " + limit);
            }
            if (!offsetTable) {
                int first = in.has(4) ? in.peek(0) << 24 | in.peek(1) << 16 | in.peek(2) << 8 | in.peek(3) : 0;
                fragments.add(new Fragment(in.position(), item.length(), Compression.startsImage(first)));
            }
            offsetTable = false;
            in.skip(item.length());
        }
        return fragments;
    }

    private static List<List<Fragment>> byFrame(List<Fragment> fragments, int count) throws IOException {
        List<List<Fragment>> frames = new ArrayList<>();
        for (Fragment fragment : fragments) {
            if (frames.isEmpty() || count > 1 && (fragments.size() == count || fragment.startsImage())) {
                frames.add(new ArrayList<>(1));
            }
            frames.get(frames.size() - 1).add(fragment);
        }
        if (frames.size() != count) {
            throw new IOException("it states " + count + " frames but holds " + frames.size());
        }
        return frames;
    }
}
