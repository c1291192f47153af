package org.vesselight.formats.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The named fields of a text header. Names match whatever their case and spaces. */
final class HeaderFields {
    private static final int MAX_FIELDS = 50_000;
    private static final int MAX_VALUE_LENGTH = 4096;
    private static final int EXCERPT_LENGTH = 80;

    private final Map<String, String> values = new HashMap<>();

    void put(String name, String value) {
        if (values.size() == MAX_FIELDS) {
            throw new IllegalArgumentException("its header has more than " + MAX_FIELDS + " fields");
        }
        values.put(normal(name), value.strip());
    }

    /** The value of the first of these synonyms that is present. */
    Optional<String> find(String... names) {
        for (String name : names) {
            String value = values.get(normal(name));
            if (value != null) {
                if (value.length() > MAX_VALUE_LENGTH) {
                    throw new IllegalArgumentException(
                            "'" + name + "' is over " + MAX_VALUE_LENGTH + " characters long");
                }
                return Optional.of(value);
            }
        }
        return Optional.empty();
    }

    String text(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException("its header has no '" + name + "'"));
    }

    /** Exactly so many numbers, if one of the synonyms is present. */
    Optional<double[]> numbers(int count, String... names) {
        return find(names).map(text -> parseNumbers(names[0], text, count));
    }

    long whole(String name, long fallback) {
        double value = numbers(1, name).map(one -> one[0]).orElse((double) fallback);
        if (value != Math.rint(value) || Math.abs(value) > 1e15) {
            throw new IllegalArgumentException("'" + name + "' is not a whole number");
        }
        return (long) value;
    }

    /** The length of each axis of an image of 2 to 4 dimensions. */
    int[] sizes(String dimensionName, String sizesName) {
        text(dimensionName);
        long dimensions = whole(dimensionName, 0);
        if (dimensions < 2 || dimensions > 4) {
            throw new IllegalArgumentException("it has " + dimensions + " dimensions; 2 to 4 are supported");
        }
        double[] sizes = parseNumbers(sizesName, text(sizesName), (int) dimensions);
        if (!Arrays.stream(sizes).allMatch(size -> size >= 1 && size == (int) size)) {
            throw new IllegalArgumentException(
                    "'" + sizesName + "' must be whole numbers from 1 to " + Integer.MAX_VALUE);
        }
        return Arrays.stream(sizes).mapToInt(size -> (int) size).toArray();
    }

    static double[] parseNumbers(String name, String text, int count) {
        String[] words = text.strip().split("[\\s,]+");
        if (words.length != count) {
            throw new IllegalArgumentException("'" + name + "' needs " + count + " numbers, not " + words.length);
        }
        return Arrays.stream(words)
                .mapToDouble(word -> parseNumber("'" + name + "'", word))
                .toArray();
    }

    static double parseNumber(String where, String word) {
        try {
            return switch (word.toLowerCase(Locale.ROOT)) {
                case "nan", "-nan" -> Double.NaN;
                case "inf", "+inf" -> Double.POSITIVE_INFINITY;
                case "-inf" -> Double.NEGATIVE_INFINITY;
                default -> Double.parseDouble(word);
            };
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("'" + excerpt(word) + "' in " + where + " is not a number", e);
        }
    }

    static IllegalArgumentException unsupported(String what, String value) {
        return new IllegalArgumentException("the " + what + " '" + excerpt(value) + "' is not supported");
    }

    /** Text from a file, made fit for a message. */
    static String excerpt(String text) {
        String brief = text.length() > EXCERPT_LENGTH ? text.substring(0, EXCERPT_LENGTH) + "..." : text;
        return brief.replaceAll("\\p{Cc}", "?");
    }

    private static String normal(String name) {
        return name.replace(" ", "").toLowerCase(Locale.ROOT);
    }
}
