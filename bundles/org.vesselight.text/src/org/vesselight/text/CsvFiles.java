package org.vesselight.text;

import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.vesselight.volume.AtomicFiles;

/** Writes CSV in which a user's text stays text in a spreadsheet. */
public final class CsvFiles {
    private static final Pattern FORMULA = Pattern.compile("'*(?:[\t\r]|\\s*[=+\\-@])");

    private CsvFiles() {}

    /** Writes UTF-8 atomically. Numbers go out as they are, NaN as an empty cell, and the rest through {@link #guard}. */
    public static void write(Path file, List<String> header, List<? extends List<?>> rows) {
        AtomicFiles.write(file, out -> {
            try (CSVPrinter printer =
                    new CSVPrinter(new OutputStreamWriter(out, StandardCharsets.UTF_8), CSVFormat.RFC4180)) {
                printer.printRecord(header.stream().map(CsvFiles::guard).toList());
                for (List<?> row : rows) {
                    for (Object cell : row) {
                        printer.print(cell instanceof Number number ? numberCell(number) : guard(String.valueOf(cell)));
                    }
                    printer.println();
                }
            }
        });
    }

    private static String numberCell(Number number) {
        return Double.isFinite(number.doubleValue()) ? number.toString() : "";
    }

    /** Puts an apostrophe before text that a spreadsheet would take for a formula. */
    public static String guard(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** The inverse of {@link #guard}. */
    public static String unguard(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
