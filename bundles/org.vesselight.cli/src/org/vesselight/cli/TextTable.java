package org.vesselight.cli;

import java.util.ArrayList;
import java.util.List;
import org.vesselight.volume.Numbers;

/** Columns of text, aligned for a terminal. */
public final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();

    /** Adds a row. Floating-point cells are rounded by {@link Numbers#brief}. */
    public TextTable row(Object... cells) {
        List<String> row = new ArrayList<>();
        for (Object cell : cells) {
            row.add(
                    cell instanceof Double number
                            ? Numbers.brief(number)
                            : String.valueOf(cell).replaceAll("\\s", " "));
        }
        rows.add(row);
        return this;
    }

    @Override
    public String toString() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                line.append(row.get(column))
                        .append(" ".repeat(widths[column] - row.get(column).length() + 2));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
