package org.vesselight.dicom.internal.part10;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** Walks data elements (PS3.5, section 7), keeping those in {@link Tag} and stepping over the rest. */
final class ElementParser {
    static final long UNDEFINED_LENGTH = 0xFFFFFFFFL;
    static final int ITEM = 0xFFFEE000;
    static final int SEQUENCE_END = 0xFFFEE0DD;

    private static final int ITEM_END = 0xFFFEE00D;
    private static final int BYTES_PER_KEPT_VALUE = 160;
    private static final Tag[] TAGS =
            Stream.of(Tag.values()).sorted(Comparator.comparingInt(Tag::number)).toArray(Tag[]::new);
    private static final int[] TAG_NUMBERS =
            Stream.of(TAGS).mapToInt(Tag::number).toArray();
    private static final Set<String> LONG_VRS =
            Set.of("OB", "OD", "OF", "OL", "OV", "OW", "SQ", "SV", "UC", "UN", "UR", "UT", "UV");

    /** The start of an element. The VR is empty where the file does not state it. */
    record Element(int tag, String vr, long length) {}

    record Encoding(boolean explicit, boolean bigEndian) {
        static final Encoding IMPLICIT = new Encoding(false, false);
        static final Encoding EXPLICIT = new Encoding(true, false);
    }

    private final Cursor in;
    private long keptBytes;

    ElementParser(Cursor in) {
        this.in = in;
    }

    /** Whether the two bytes at an offset from the cursor could be a VR. */
    static boolean isVr(Cursor in, int offset) {
        return in.peek(offset) >= 'A'
                && in.peek(offset) <= 'Z'
                && in.peek(offset + 1) >= 'A'
                && in.peek(offset + 1) <= 'Z';
    }

    /** Reads group 0002, whose own length element is often wrong or missing. */
    void readMeta(ParsedAttributes into) throws IOException {
        while (in.has(8) && in.peek(0) == 2 && in.peek(1) == 0) {
            Encoding encoding = isVr(in, 4) ? Encoding.EXPLICIT : Encoding.IMPLICIT;
            readValue(next(encoding, 0), encoding, into, 0);
        }
    }

    /** Reads up to the pixel data, and leaves the cursor at its value. Empty if the file ends without any. */
    Optional<Element> readUntilPixels(Encoding encoding, ParsedAttributes into) throws IOException {
        while (in.has(1)) {
            Element element = next(encoding, 0);
            int tag = element.tag();
            if (tag == Tag.PIXEL_DATA.number()
                    || tag == Tag.FLOAT_PIXEL_DATA.number()
                    || tag == Tag.DOUBLE_PIXEL_DATA.number()) {
                return Optional.of(element);
            }
            readValue(element, encoding, into, 0);
        }
        return Optional.empty();
    }

    Element next(Encoding encoding, int depth) throws IOException {
        if (!in.has(8)) {
            throw new EOFException();
        }
        boolean big = encoding.bigEndian();
        int tag = in.unsignedShort(big) << 16 | in.unsignedShort(big);
        if (tag == 0 && in.peek(0) == 0) {
            throw corrupt("zeros in place of an attribute");
        }
        if (!encoding.explicit() || tag >>> 16 == 0xFFFE) {
            return new Element(tag, "", in.unsignedInt(big));
        }
        if (!isVr(in, 0)) {
            // Some private sequences stay implicit inside an explicit file.
            if (depth == 0 || big) {
                throw corrupt("an attribute with no valid type");
            }
            return new Element(tag, "", in.unsignedInt(false));
        }
        String vr = new String(new char[] {(char) in.peek(0), (char) in.peek(1)});
        in.skip(2);
        int shortLength = in.unsignedShort(big);
        return new Element(tag, vr, LONG_VRS.contains(vr) ? in.unsignedInt(big) : shortLength);
    }

    private void readValue(Element element, Encoding encoding, @Nullable ParsedAttributes into, int depth)
            throws IOException {
        int known = into == null ? -1 : Arrays.binarySearch(TAG_NUMBERS, element.tag());
        // An unknown VR hides implicit little-endian content (PS3.5, 6.2.2).
        boolean unknownVr = element.vr().equals("UN");
        Encoding inner = unknownVr ? Encoding.IMPLICIT : encoding;
        if (into != null && known >= 0 && TAGS[known].vr().equals("SQ")) {
            into.put(TAGS[known], readItems(element.length(), inner, true, depth + 1));
        } else if (element.length() == UNDEFINED_LENGTH) {
            readItems(UNDEFINED_LENGTH, inner, false, depth + 1);
        } else if (into != null && known >= 0 && !TAGS[known].vr().startsWith("O")) {
            String vr = unknownVr || element.vr().isEmpty() ? TAGS[known].vr() : element.vr();
            into.put(TAGS[known], vr, readBytes(element.length()), inner.bigEndian());
        } else {
            skip(element.length());
        }
    }

    private List<Attributes> readItems(long length, Encoding encoding, boolean keep, int depth) throws IOException {
        if (depth > Limits.SEQUENCE_DEPTH) {
            throw new IOException("its sequences are nested deeper than the limit of " + Limits.SEQUENCE_DEPTH);
        }
        List<Attributes> items = new ArrayList<>(1);
        long end = endOf(length);
        while (in.position() < end) {
            Element item = next(encoding, depth);
            if (item.tag() == SEQUENCE_END) {
                break;
            }
            if (item.tag() != ITEM) {
                throw corrupt("a sequence with something other than an item in it");
            }
            if (keep) {
                charge(0);
                ParsedAttributes attributes = new ParsedAttributes();
                readItem(item.length(), encoding, attributes, depth);
                items.add(attributes);
            } else if (item.length() == UNDEFINED_LENGTH) {
                readItem(UNDEFINED_LENGTH, encoding, null, depth);
            } else {
                skip(item.length());
            }
        }
        requireWithin(end);
        return items;
    }

    private void readItem(long length, Encoding encoding, @Nullable ParsedAttributes into, int depth)
            throws IOException {
        long end = endOf(length);
        while (in.position() < end) {
            Element element = next(encoding, depth);
            if (element.tag() == ITEM_END) {
                break;
            }
            readValue(element, encoding, into, depth);
        }
        requireWithin(end);
    }

    private long endOf(long length) throws IOException {
        requireHeaderRoom(0);
        return length == UNDEFINED_LENGTH ? Long.MAX_VALUE : in.position() + length;
    }

    private void requireWithin(long end) throws IOException {
        if (in.position() > end) {
            throw corrupt("an attribute that overruns its sequence");
        }
    }

    private byte[] readBytes(long length) throws IOException {
        if (length > Limits.VALUE_BYTES) {
            throw corrupt("a short attribute of " + length + " bytes");
        }
        requireHeaderRoom(length);
        charge(length);
        byte[] bytes = new byte[(int) length];
        in.read(bytes, 0, bytes.length);
        return bytes;
    }

    private void skip(long length) throws IOException {
        in.require(length);
        requireHeaderRoom(length);
        in.skip(length);
    }

    private void requireHeaderRoom(long length) throws IOException {
        if (in.position() + length > Limits.HEADER_BYTES) {
            throw new IOException("its header is longer than the limit of " + (Limits.HEADER_BYTES >> 20) + " MB");
        }
    }

    private void charge(long length) throws IOException {
        keptBytes += length + BYTES_PER_KEPT_VALUE;
        // The limit is not free to ask for, and ordinary headers are nowhere near it.
        if (keptBytes > Limits.VALUE_BYTES && keptBytes > Limits.attributeBytes()) {
            throw new IOException(
                    "its attributes need more memory than the limit of " + (Limits.attributeBytes() >> 20) + " MB");
        }
    }

    private IOException corrupt(String found) {
        return new IOException("the file is corrupt: near byte " + in.position() + " it has " + found);
    }
}
