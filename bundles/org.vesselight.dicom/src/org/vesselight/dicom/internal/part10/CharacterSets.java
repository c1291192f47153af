package org.vesselight.dicom.internal.part10;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Decodes text by its Specific Character Set (PS3.3, C.12.1.1.2), including ISO 2022 escapes. */
final class CharacterSets {
    private static final int ESCAPE = 0x1B;

    /** A set for bytes with the top bit on: its registration number, its escape sequence and its Java name. */
    private record UpperSet(String number, String escape, String charset) {}

    private static final List<UpperSet> UPPER_SETS = List.of(
            new UpperSet("100", "-A", "ISO-8859-1"),
            new UpperSet("101", "-B", "ISO-8859-2"),
            new UpperSet("109", "-C", "ISO-8859-3"),
            new UpperSet("110", "-D", "ISO-8859-4"),
            new UpperSet("144", "-L", "ISO-8859-5"),
            new UpperSet("127", "-G", "ISO-8859-6"),
            new UpperSet("126", "-F", "ISO-8859-7"),
            new UpperSet("138", "-H", "ISO-8859-8"),
            new UpperSet("148", "-M", "ISO-8859-9"),
            new UpperSet("203", "-b", "ISO-8859-15"),
            new UpperSet("166", "-T", "TIS-620"),
            new UpperSet("13", ")I", "JIS_X0201"),
            new UpperSet("149", "$)C", "EUC-KR"),
            new UpperSet("58", "$)A", "GB2312"));

    /** Sets that take over the lower half as well. The empty name returns to single bytes. */
    private static final Map<String, String> LOWER_SETS =
            Map.of("$B", "x-JIS0208", "$(D", "JIS_X0212-1990", "(B", "", "(J", "");

    private CharacterSets() {}

    static String decode(byte[] bytes, String declared) {
        if (isPlainAscii(bytes)) {
            return new String(bytes, StandardCharsets.US_ASCII);
        }
        if (declared.contains("192")) {
            return new String(bytes, StandardCharsets.UTF_8);
        }
        if (declared.startsWith("GB")) {
            return new String(bytes, charset("GB18030"));
        }
        List<String> numbers = List.of(declared.split("\\D+"));
        String upper = UPPER_SETS.stream()
                .filter(set -> numbers.contains(set.number()))
                .min(Comparator.comparingInt(set -> numbers.indexOf(set.number())))
                .map(UpperSet::charset)
                .orElseGet(() -> isUtf8(bytes) ? "UTF-8" : "ISO-8859-1");
        return decodeEscaped(new String(bytes, StandardCharsets.ISO_8859_1), upper);
    }

    private static String decodeEscaped(String raw, String initialUpper) {
        String upper = initialUpper;
        String lower = "";
        StringBuilder text = new StringBuilder();
        String[] runs = raw.split(Character.toString(ESCAPE));
        for (int index = 0; index < runs.length; index++) {
            String run = runs[index];
            String escape =
                    index == 0 ? "" : run.substring(0, Math.min(run.length(), run.matches("(?s)\\$[()].*") ? 3 : 2));
            lower = LOWER_SETS.getOrDefault(escape, lower);
            for (UpperSet set : UPPER_SETS) {
                upper = set.escape().equals(escape) ? set.charset() : upper;
            }
            byte[] bytes = run.substring(escape.length()).getBytes(StandardCharsets.ISO_8859_1);
            text.append(new String(bytes, charset(lower.isEmpty() ? upper : lower)));
        }
        return text.toString();
    }

    private static boolean isPlainAscii(byte[] bytes) {
        for (byte value : bytes) {
            if (value < 0 || value == ESCAPE) {
                return false;
            }
        }
        return true;
    }

    private static boolean isUtf8(byte[] bytes) {
        return Arrays.equals(bytes, new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8));
    }

    private static Charset charset(String name) {
        return Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.ISO_8859_1;
    }
}
