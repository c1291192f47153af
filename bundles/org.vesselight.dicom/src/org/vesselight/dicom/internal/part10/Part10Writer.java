package org.vesselight.dicom.internal.part10;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Collects the attributes of one file and writes them in Explicit VR Little Endian (PS3.10, section 7). */
public final class Part10Writer {
    private static final String IMPLEMENTATION_UID = "2.25.174563017846291507361852946301758204613";
    private static final int DECIMAL_CHARACTERS = 16;

    private final SortedMap<Tag, byte[]> values = new TreeMap<>(Comparator.comparingInt(Tag::number));

    /** Text is written as UTF-8. */
    public Part10Writer text(Tag tag, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        byte[] even = Arrays.copyOf(bytes, bytes.length + bytes.length % 2);
        if (even.length > bytes.length && !tag.vr().equals("UI")) {
            even[bytes.length] = ' ';
        }
        return bytes(tag, even);
    }

    public Part10Writer decimals(Tag tag, double... numbers) {
        return text(tag, Arrays.stream(numbers).mapToObj(Part10Writer::decimal).collect(Collectors.joining("\\")));
    }

    public Part10Writer unsignedShort(Tag tag, int value) {
        return bytes(tag, new byte[] {(byte) value, (byte) (value >> 8)});
    }

    public Part10Writer bytes(Tag tag, byte[] bytes) {
        values.put(tag, bytes);
        return this;
    }

    /** Writes the preamble, the file meta information and the attributes. */
    public void writeTo(OutputStream out, String sopClass, String sopInstance) throws IOException {
        ByteArrayOutputStream meta = new ByteArrayOutputStream();
        new Part10Writer()
                .bytes(Tag.META_VERSION, new byte[] {0, 1})
                .text(Tag.MEDIA_SOP_CLASS, sopClass)
                .text(Tag.MEDIA_SOP_INSTANCE, sopInstance)
                .text(Tag.TRANSFER_SYNTAX, "1.2.840.10008.1.2.1")
                .text(Tag.IMPLEMENTATION_CLASS, IMPLEMENTATION_UID)
                .writeAttributes(meta);
        out.write(new byte[128]);
        out.write("DICM".getBytes(StandardCharsets.US_ASCII));
        new Part10Writer()
                .bytes(
                        Tag.META_GROUP_LENGTH,
                        littleEndian(4).putInt(meta.size()).array())
                .writeAttributes(out);
        meta.writeTo(out);
        text(Tag.SOP_CLASS, sopClass).text(Tag.SOP_INSTANCE, sopInstance).writeAttributes(out);
    }

    private void writeAttributes(OutputStream out) throws IOException {
        for (Tag tag : values.keySet()) {
            byte[] value = Objects.requireNonNull(values.get(tag));
            boolean longForm = tag.vr().startsWith("O");
            ByteBuffer head = littleEndian(longForm ? 12 : 8)
                    .putShort((short) (tag.number() >>> 16))
                    .putShort((short) tag.number())
                    .put(tag.vr().getBytes(StandardCharsets.US_ASCII));
            if (longForm) {
                head.putInt(8, value.length);
            } else {
                head.putShort((short) value.length);
            }
            out.write(head.array());
            out.write(value);
        }
    }

    private static ByteBuffer littleEndian(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** As many digits as a decimal string has room for. */
    private static String decimal(double value) {
        for (int digits = 14; ; digits--) {
            BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
            String plain = rounded.toPlainString();
            String text = plain.length() <= DECIMAL_CHARACTERS ? plain : rounded.toString();
            if (text.length() <= DECIMAL_CHARACTERS) {
                return text;
            }
        }
    }
}
