package org.vesselight.grading.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.vesselight.text.CsvFiles;
import org.vesselight.text.TextFiles;
import org.vesselight.volume.BadInputException;

/** Finds the table of grades in a text file: its encoding, its delimiter, its header and its rows. */
public final class CsvSheet {
    /** A column and the headings that it goes by, its own first. */
    enum Column {
        READER("reader", "observer", "rater", "readerid", "readername"),
        CASE("case", "volume", "caseid", "casename"),
        METHOD("method", "preset", "methodid", "methodname"),
        GRADE("grade", "score", "rating"),
        CRITERION("criterion", "criteria"),
        SHOWING("showing"),
        ASSESSABLE("assessable"),
        COMMENT("comment", "comments"),
        TIME("time"),
        SECONDS("seconds"),
        RENDERER("renderer"),
        CAMERA("camera"),
        SUPERSEDED("superseded");

        private final List<String> headings;

        Column(String... headings) {
            this.headings = List.of(headings);
        }

        String heading() {
            return headings.get(0);
        }
    }

    /** @param line where the row starts in the file, from 1 */
    record Row(long line, List<String> cells) {}

    private record Header(char delimiter, Row row, Map<Column, Integer> columns) {
        List<Column> lacking() {
            return REQUIRED.stream()
                    .filter(column -> !columns.containsKey(column))
                    .toList();
        }
    }

    private static final List<Column> REQUIRED = List.of(Column.READER, Column.CASE, Column.METHOD, Column.GRADE);
    private static final int HEADER_SEARCH_LINES = 100;

    private final Path file;
    private final String text;
    private final boolean encodingGuessed;
    private final Header header;
    private final int firstLine;

    private CsvSheet(Path file, TextFiles.Decoded decoded) {
        this.file = file;
        encodingGuessed = decoded.guessed();
        List<String> lines = decoded.text().lines().limit(HEADER_SEARCH_LINES).toList();
        header = findHeader(lines);
        firstLine = (int) header.row().line();
        // A title is free text that need not be valid CSV, so the parser never sees it.
        text = decoded.text().lines().skip(firstLine - 1L).collect(Collectors.joining("\n"));
    }

    public static CsvSheet read(Path file, Optional<Charset> encoding) {
        byte[] bytes = TextFiles.bytes(file);
        String start = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
        if (start.equals("PK\3\4") || start.equals("\u00D0\u00CF\u0011\u00E0")) {
            throw new BadInputException(file, "it is a workbook or an archive; save the sheet as CSV");
        }
        if (encoding.isEmpty()) {
            TextFiles.Decoded decoded = TextFiles.decode(bytes);
            if (decoded.guessed()) {
                refuseDamagedUtf8(file, bytes);
            }
            return new CsvSheet(file, decoded);
        }
        try {
            String text =
                    encoding.get().newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return new CsvSheet(file, new TextFiles.Decoded(text, false));
        } catch (CharacterCodingException e) {
            throw new BadInputException(file, "it is not " + encoding.get() + " text", e);
        }
    }

    /** Read as a code page, one stray byte in UTF-8 would garble every accented name and so make new readers of them. */
    private static void refuseDamagedUtf8(Path file, byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        long damaged = text.chars().filter(each -> each == '\uFFFD').count();
        if (damaged > 0 && text.chars().filter(each -> each > Byte.MAX_VALUE).count() > 2 * damaged) {
            long line = text.substring(0, text.indexOf('\uFFFD') + 1).lines().count();
            throw new BadInputException(
                    file,
                    "line " + line
                            + ": it has a byte that is not UTF-8, as the rest is; retype it, or name the encoding");
        }
    }

    private Header findHeader(List<String> lines) {
        Header best = new Header(',', new Row(0, List.of()), Map.of());
        for (int at = 0; at < lines.size() && !best.lacking().isEmpty(); at++) {
            for (char delimiter : ",;\t|".toCharArray()) {
                Row row = new Row(at + 1L, List.of(lines.get(at).split("\\" + delimiter, -1)));
                Header candidate = new Header(delimiter, row, columnsOf(row));
                if (candidate.lacking().size() < best.lacking().size()) {
                    best = candidate;
                }
            }
        }
        if (best.lacking().size() > 2) {
            throw new BadInputException(file, "it has no header row with the columns reader, case, method and grade");
        }
        if (!best.lacking().isEmpty()) {
            throw fault(
                    best.row(),
                    "the header lacks the column "
                            + Names.listed(
                                    best.lacking().stream().map(Column::heading).toList())
                            + "; it needs reader, case, method and grade, with one grade a row");
        }
        return best;
    }

    private static List<String> headingsOf(Row row) {
        // A remark in brackets is no part of the name, as in "Grade (1-5)".
        return row.cells().stream()
                .map(cell -> cell.toLowerCase(Locale.ROOT).replaceAll("\\([^()]*\\)|[^\\p{L}\\p{N}]", ""))
                .toList();
    }

    private static Map<Column, Integer> columnsOf(Row row) {
        List<String> headings = headingsOf(row);
        Map<Column, Integer> columns = new EnumMap<>(Column.class);
        for (Column column : Column.values()) {
            column.headings.stream()
                    .filter(headings::contains)
                    .findFirst()
                    .ifPresent(heading -> columns.put(column, headings.indexOf(heading)));
        }
        return columns;
    }

    /** Gives each row that holds something, apart from the header and its repeats. */
    void forEachRow(Consumer<Cells> action) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(header.delimiter())
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        long line = firstLine;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            Iterator<CSVRecord> records = parser.iterator();
            Row top = new Row(line, records.next().toList());
            Map<Column, Integer> columns = checkedColumns(top);
            for (line = firstLine + parser.getCurrentLineNumber();
                    records.hasNext();
                    line = firstLine + parser.getCurrentLineNumber()) {
                Row row = new Row(line, records.next().toList());
                if (!isBlank(row.cells()) && !row.cells().equals(top.cells())) {
                    requireWithin(top, row);
                    action.accept(new Cells(this, row, columns));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(file, "line " + line + ": a quotation mark is opened and never closed", e);
        }
    }

    private Map<Column, Integer> checkedColumns(Row top) {
        Map<Column, Integer> columns = columnsOf(top);
        if (!columns.keySet().containsAll(REQUIRED)) {
            throw fault(top, "the header's names are inside one pair of quotation marks, so they make one column");
        }
        List<String> headings = headingsOf(top);
        columns.forEach((column, at) -> {
            if (headings.lastIndexOf(headings.get(at)) != at) {
                throw fault(top, "the header has two columns named " + column.heading());
            }
        });
        return columns;
    }

    private void requireWithin(Row top, Row row) {
        int width = top.cells().size();
        if (row.cells().size() > width
                && !isBlank(row.cells().subList(width, row.cells().size()))) {
            throw fault(
                    row,
                    "it has " + row.cells().size() + " cells and the header has " + width
                            + "; text that holds the delimiter needs quotation marks");
        }
    }

    private static boolean isBlank(List<String> cells) {
        return cells.stream().allMatch(cell -> Names.tidy(cell).isEmpty());
    }

    /** A row's cells by column. */
    record Cells(CsvSheet sheet, Row row, Map<Column, Integer> columns) {
        /** As it was typed; empty if the row or the file lacks the column. */
        String text(Column column) {
            int at = columns.getOrDefault(column, Integer.MAX_VALUE);
            return at < row.cells().size()
                    ? CsvFiles.unguard(row.cells().get(at)).strip()
                    : "";
        }

        String name(Column column) {
            return Names.tidy(text(column));
        }

        BadInputException fault(String reason) {
            return sheet.fault(row, reason);
        }
    }

    Path file() {
        return file;
    }

    boolean encodingGuessed() {
        return encodingGuessed;
    }

    private BadInputException fault(Row row, String reason) {
        return new BadInputException(file, "line " + row.line() + ": " + reason);
    }
}
