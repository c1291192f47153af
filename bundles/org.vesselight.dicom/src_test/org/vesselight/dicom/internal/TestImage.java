package org.vesselight.dicom.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterInputStream;
import org.vesselight.dicom.internal.part10.Tag;

/** Builds DICOM bytes for tests, in any uncompressed encoding, without the product's writer. */
final class TestImage {
    enum Syntax {
        IMPLICIT("1.2.840.10008.1.2"),
        EXPLICIT("1.2.840.10008.1.2.1"),
        BIG_ENDIAN("1.2.840.10008.1.2.2"),
        DEFLATED("1.2.840.10008.1.2.1.99");

        final String uid;

        Syntax(String uid) {
            this.uid = uid;
        }
    }

    static final int COLUMNS = 6;
    static final int ROWS = 4;
    static final double ACROSS_MM = 0.5;
    static final double DOWN_MM = 0.75;

    private record Value(String vr, Object content) {}

    private final SortedMap<Integer, Value> values = new TreeMap<>(Integer::compareUnsigned);
    private boolean definedLengths;

    /** An axial slice whose pixels are {@code base + 10·row + column}. */
    static TestImage slice(double z, int base) {
        return new TestImage()
                .set(Tag.SOP_CLASS, "1.2.840.10008.5.1.4.1.1.4")
                .set(Tag.SOP_INSTANCE, "2.25." + Math.abs(Objects.hash(z, base)))
                .set(Tag.IMAGE_TYPE, "ORIGINAL\\PRIMARY\\M")
                .set(Tag.MODALITY, "MR")
                .set(Tag.PATIENT_NAME, "Secret^Name")
                .set(Tag.STUDY_INSTANCE, "2.25.1")
                .series(1, "Scan")
                .set(Tag.IMAGE_POSITION, -10, 20, z)
                .set(Tag.IMAGE_ORIENTATION, 1, 0, 0, 0, 1, 0)
                .set(Tag.PIXEL_SPACING, DOWN_MM, ACROSS_MM)
                .set(Tag.PHOTOMETRIC, "MONOCHROME2")
                .set(Tag.ROWS, ROWS)
                .set(Tag.COLUMNS, COLUMNS)
                .set(Tag.BITS_ALLOCATED, 16)
                .set(Tag.BITS_STORED, 16)
                .pixels(pattern(base));
    }

    static int[] pattern(int... bases) {
        return IntStream.of(bases)
                .flatMap(
                        base -> IntStream.range(0, ROWS * COLUMNS).map(at -> base + 10 * (at / COLUMNS) + at % COLUMNS))
                .toArray();
    }

    /** A functional group with one attribute. */
    TestImage group(Tag sequence, Tag tag, Object... content) {
        return items(sequence, List.of(new TestImage().set(tag, content)));
    }

    TestImage series(int number, String description) {
        return set(Tag.SERIES_INSTANCE, "2.25.1." + number)
                .set(Tag.SERIES_NUMBER, number)
                .set(Tag.SERIES_DESCRIPTION, description);
    }

    TestImage set(Tag tag, Object... content) {
        return raw(tag.number(), tag.vr(), content);
    }

    TestImage items(Tag tag, List<TestImage> items) {
        return raw(tag.number(), "SQ", items);
    }

    /** The content is values, bytes, or a list of items. */
    TestImage raw(int tag, String vr, Object content) {
        values.put(tag, new Value(vr, content));
        return this;
    }

    TestImage pixels(int... words) {
        return raw(Tag.PIXEL_DATA.number(), "OW", IntStream.of(words).boxed().toArray());
    }

    TestImage without(Tag... tags) {
        Stream.of(tags).forEach(tag -> values.remove(tag.number()));
        return this;
    }

    TestImage withDefinedLengths() {
        definedLengths = true;
        return this;
    }

    Path write(Path file) {
        return Scans.write(file, bytes(Syntax.EXPLICIT));
    }

    byte[] bytes(Syntax syntax) {
        byte[] dataSet = dataSet(syntax);
        return Scans.join(header(syntax.uid), syntax == Syntax.DEFLATED ? deflate(dataSet) : dataSet);
    }

    static byte[] header(String syntaxUid) {
        return Scans.join(
                new byte[128],
                "DICM".getBytes(StandardCharsets.US_ASCII),
                new TestImage().set(Tag.TRANSFER_SYNTAX, syntaxUid).dataSet(Syntax.EXPLICIT));
    }

    static byte[] deflate(byte[] bytes) {
        try (InputStream in = new DeflaterInputStream(new ByteArrayInputStream(bytes), new Deflater(1, true))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    byte[] dataSet(Syntax syntax) {
        return dataSet(syntax, definedLengths);
    }

    private byte[] dataSet(Syntax syntax, boolean defined) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        values.forEach((tag, value) -> {
            if (value.content() instanceof List<?> items) {
                Syntax inner = value.vr().equals("UN") ? Syntax.IMPLICIT : syntax;
                byte[] body = Scans.join(items.stream()
                        .map(item -> enclose(
                                0xFFFEE000, "", ((TestImage) item).dataSet(inner, defined), inner, inner, defined))
                        .toArray(byte[][]::new));
                out.writeBytes(enclose(tag, value.vr(), body, syntax, inner, defined));
            } else {
                byte[] body = encode(value, syntax);
                out.writeBytes(Scans.join(head(tag, value.vr(), body.length, syntax), body));
            }
        });
        return out.toByteArray();
    }

    private static byte[] enclose(int tag, String vr, byte[] body, Syntax outer, Syntax inner, boolean defined) {
        byte[] end = defined ? new byte[0] : head(vr.isEmpty() ? 0xFFFEE00D : 0xFFFEE0DD, "", 0, inner);
        return Scans.join(head(tag, vr, defined ? body.length : -1, outer), body, end);
    }

    static byte[] head(int tag, String vr, int length, Syntax syntax) {
        ByteBuffer head = buffer(12, syntax).putShort((short) (tag >>> 16)).putShort((short) tag);
        if (syntax == Syntax.IMPLICIT || vr.isEmpty()) {
            head.putInt(length);
        } else if (vr.matches("O.|SQ|UN")) {
            head.put(vr.getBytes(StandardCharsets.US_ASCII)).putShort((short) 0).putInt(length);
        } else {
            head.put(vr.getBytes(StandardCharsets.US_ASCII)).putShort((short) length);
        }
        return Arrays.copyOf(head.array(), head.position());
    }

    private static byte[] encode(Value value, Syntax syntax) {
        if (value.content() instanceof byte[] bytes) {
            return bytes;
        }
        Object[] parts = (Object[]) value.content();
        if (!value.vr().matches("US|SS|UL|FD|O.")) {
            String text = Stream.of(parts).map(String::valueOf).collect(Collectors.joining("\\"));
            return (text + (text.length() % 2 == 0 ? "" : " ")).getBytes(StandardCharsets.ISO_8859_1);
        }
        ByteBuffer bytes = buffer(8 * parts.length, syntax);
        for (Object part : parts) {
            Number number = (Number) part;
            switch (value.vr()) {
                case "UL", "OL" -> bytes.putInt(number.intValue());
                case "OF" -> bytes.putFloat(number.floatValue());
                case "FD", "OD" -> bytes.putDouble(number.doubleValue());
                default -> bytes.putShort(number.shortValue());
            }
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    private static ByteBuffer buffer(int bytes, Syntax syntax) {
        return ByteBuffer.allocate(bytes)
                .order(syntax == Syntax.BIG_ENDIAN ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }
}
