package org.vesselight.grading.internal;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vesselight.volume.BadInputException;

/** The names of readers, cases, methods and criteria. */
public final class Names {
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\uFEFF]");
    private static final Pattern NEEDLESS_END = Pattern.compile("^(\\d+)[.,]0+$|\\.$");
    private static final int MOST_LISTED = 12;

    private Names() {}

    /** One spelling for text that looks the same, so that a name survives a trip through a spreadsheet. */
    public static String tidy(String name) {
        String visible = INVISIBLE
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
                .replaceAll("");
        return BLANKS.matcher(visible).replaceAll(" ").strip();
    }

    /** What is the same in names that differ only in letter case, letter width, a final full stop, or as 4 and 4.0 do. */
    static String key(String name) {
        String folded = Normalizer.normalize(tidy(name), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return NEEDLESS_END.matcher(folded).replaceFirst("$1");
    }

    /** @throws BadInputException if there is no name, or one is empty, or two have the same {@link #key} */
    public static void requireDistinct(String kind, List<String> names) {
        if (names.isEmpty()) {
            throw new BadInputException("A study needs at least one " + kind);
        }
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (tidy(name).isEmpty()) {
                throw new BadInputException("Every " + kind + " needs a name");
            }
            if (!seen.add(key(name))) {
                throw new BadInputException("The " + kind + " name '" + name + "' is used twice");
            }
        }
    }

    public static Map<String, Integer> indices(List<String> names) {
        Map<String, Integer> indices = new HashMap<>();
        names.forEach(name -> indices.put(name, indices.size()));
        return indices;
    }

    /** The first few, quoted, for a message. */
    public static String listed(List<String> names) {
        return names.stream().limit(MOST_LISTED).map(name -> "'" + name + "'").collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    public static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
