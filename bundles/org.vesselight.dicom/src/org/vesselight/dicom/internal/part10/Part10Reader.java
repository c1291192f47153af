package org.vesselight.dicom.internal.part10;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.ZipException;
import org.vesselight.dicom.internal.codec.PixelFormat;
import org.vesselight.dicom.internal.part10.ElementParser.Element;
import org.vesselight.dicom.internal.part10.ElementParser.Encoding;

/** Reads the header of a DICOM file (PS3.10), with or without its preamble, and finds where its frames lie. */
public final class Part10Reader {
    private static final int PREAMBLE_BYTES = 128;
    private static final int LONGEST_FIRST_VALUE = 256;
    private static final int HIGHEST_FIRST_ELEMENT = 0x70;

    private Part10Reader() {}

    /**
     * Empty if the file is not DICOM.
     *
     * @throws IOException with a reason fit for a user, if it is unreadable, corrupt, out of scope or past a limit
     */
    public static Optional<DicomFile> read(FileLocation location, OpenFiles files) throws IOException {
        try (Cursor in = files.open(location)) {
            if (hasMagic(in, PREAMBLE_BYTES)) {
                in.skip(PREAMBLE_BYTES + 4);
            } else if (hasMagic(in, 0)) {
                in.skip(4);
            } else if (!startsWithElement(in)) {
                return Optional.empty();
            }
            return Optional.of(parse(location, in));
        } catch (ZipException e) {
            throw new IOException("its compressed data is corrupt", e);
        }
    }

    /** Whether a file on disk starts as a ZIP archive does. */
    public static boolean isArchive(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
        }
    }

    private static DicomFile parse(FileLocation location, Cursor in) throws IOException {
        ParsedAttributes attributes = new ParsedAttributes();
        ElementParser parser = new ElementParser(in);
        parser.readMeta(attributes);
        long dataSetStart = in.position();
        TransferSyntax syntax = syntax(attributes.text(Tag.TRANSFER_SYNTAX), in);
        if (syntax.deflated()) {
            in.inflate();
        }
        if (!in.has(8)) {
            throw new EOFException();
        }
        Encoding encoding = new Encoding(ElementParser.isVr(in, 4), syntax.bigEndian());
        Optional<Element> pixels = parser.readUntilPixels(encoding, attributes);
        if (pixels.isEmpty()) {
            return new DicomFile(attributes, Optional.empty());
        }
        PixelFormat format = PixelFormats.of(attributes, pixels.get().tag(), syntax);
        int count = PixelFormats.frameCount(attributes);
        FrameIndex index = FrameIndex.read(in, pixels.get(), syntax, format, count);
        // The attribute outlives decompression, and some syntaxes allow both kinds.
        String history = attributes.text(Tag.LOSSY_COMPRESSION);
        boolean lossy = history.equals("01") || syntax.lossy() && !history.equals("00");
        return new DicomFile(
                attributes, Optional.of(new StoredFrames(location, syntax, dataSetStart, format, count, lossy, index)));
    }

    private static TransferSyntax syntax(String uid, Cursor in) throws IOException {
        if (!uid.isEmpty()) {
            return TransferSyntax.of(uid);
        }
        return in.has(2) && in.peek(0) == 0 && in.peek(1) != 0
                ? TransferSyntax.BIG_ENDIAN
                : TransferSyntax.LITTLE_ENDIAN;
    }

    private static boolean hasMagic(Cursor in, int at) throws IOException {
        return in.has(at + 4)
                && in.peek(at) == 'D'
                && in.peek(at + 1) == 'I'
                && in.peek(at + 2) == 'C'
                && in.peek(at + 3) == 'M';
    }

    /** A bare data set starts with an early, short element of group 0002 or 0008. */
    private static boolean startsWithElement(Cursor in) throws IOException {
        if (!in.has(8)) {
            return false;
        }
        int low = in.peek(0) == 0 ? 1 : 0;
        int group = in.peek(1 - low) << 8 | in.peek(low);
        int element = in.peek(3 - low) << 8 | in.peek(2 + low);
        boolean shortImplicit =
                low == 0 && (in.peek(5) << 8 | in.peek(4)) <= LONGEST_FIRST_VALUE && in.peek(6) + in.peek(7) == 0;
        boolean typed = ElementParser.isVr(in, 4);
        // A group length has four bytes, which tells it from other binary files that start with a small number.
        return (group == 2 || group == 8)
                && element <= HIGHEST_FIRST_ELEMENT
                && (typed || shortImplicit && (element > 0 || in.peek(4) == 4));
    }
}
