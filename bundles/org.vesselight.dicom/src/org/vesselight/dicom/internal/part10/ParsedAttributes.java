package org.vesselight.dicom.internal.part10;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** The values of the known tags, kept as bytes until they are asked for. */
final class ParsedAttributes implements Attributes {
    private static final double[] NO_NUMBERS = {};

    private record Value(String vr, byte[] bytes, boolean bigEndian) {}

    private final Map<Tag, Value> values = new HashMap<>();
    private final Map<Tag, List<Attributes>> sequences = new HashMap<>();

    void put(Tag tag, String vr, byte[] bytes, boolean bigEndian) {
        values.put(tag, new Value(vr, bytes, bigEndian));
    }

    void put(Tag tag, List<Attributes> items) {
        sequences.put(tag, items);
    }

    @Override
    public String text(Tag tag) {
        Value value = values.get(tag);
        if (value == null) {
            return "";
        }
        String text = switch (tag.vr()) {
            case "PN", "LO", "SH" -> CharacterSets.decode(value.bytes(), text(Tag.CHARACTER_SET));
            default -> new String(value.bytes(), StandardCharsets.ISO_8859_1);
        };
        return text.trim();
    }

    @Override
    public double[] numbers(Tag tag) {
        Value value = values.get(tag);
        if (value == null) {
            return NO_NUMBERS;
        }
        ByteBuffer bytes = ByteBuffer.wrap(value.bytes())
                .order(value.bigEndian() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        return switch (value.vr()) {
            case "US" -> binary(bytes, 2, bytes::getChar);
            case "SS" -> binary(bytes, 2, bytes::getShort);
            case "UL", "SL" -> binary(bytes, 4, bytes::getInt);
            case "FL" -> binary(bytes, 4, bytes::getFloat);
            case "FD" -> binary(bytes, 8, bytes::getDouble);
            default -> decimals(text(tag));
        };
    }

    @Override
    public List<Attributes> items(Tag tag) {
        return sequences.getOrDefault(tag, List.of());
    }

    private static double[] binary(ByteBuffer bytes, int width, DoubleSupplier next) {
        double[] numbers = new double[bytes.remaining() / width];
        Arrays.setAll(numbers, index -> next.getAsDouble());
        return numbers;
    }

    private static double[] decimals(String text) {
        if (text.isEmpty()) {
            return NO_NUMBERS;
        }
        String[] parts = text.split("\\\\");
        double[] numbers = new double[parts.length];
        Arrays.setAll(numbers, index -> decimal(parts[index]));
        return numbers;
    }

    /** Some exporters write their locale's decimal comma. The standard has no digit grouping to confuse it with. */
    private static double decimal(String text) {
        try {
            return Double.parseDouble(text.replace(',', '.'));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
