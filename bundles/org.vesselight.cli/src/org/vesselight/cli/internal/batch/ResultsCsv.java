package org.vesselight.cli.internal.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.vesselight.text.CsvFiles;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.VolumeInfo;

/** The cohort as a table. Scripts rely on the columns, so new ones go at the end, before {@code patient}. */
final class ResultsCsv {
    private static final List<String> COLUMNS = List.of(
            "path",
            "description",
            "verdict",
            "reasons",
            "warnings",
            "picture",
            "modality",
            "size_i",
            "size_j",
            "size_k",
            "spacing_i_mm",
            "spacing_j_mm",
            "spacing_k_mm",
            "method",
            "background_mean",
            "background_sd",
            "vessel_mean",
            "vessel_sd",
            "breakpoint_1",
            "breakpoint_2");
    private static final int HEADER_COLUMNS = 7;
    private static final int OUTCOME_COLUMNS = 7;

    private ResultsCsv() {}

    static void write(Path file, List<Row> rows, boolean identity) {
        List<String> header = new ArrayList<>(COLUMNS);
        if (identity) {
            header.add("patient");
        }
        CsvFiles.write(
                file, header, rows.stream().map(row -> cells(row, identity)).toList());
    }

    private static List<Object> cells(Row row, boolean identity) {
        List<Object> cells = new ArrayList<>(List.of(
                row.path(),
                row.description(),
                row.verdict(),
                row.reasons(),
                String.join(" ", row.warnings()),
                row.picture()));
        cells.addAll(row.info().map(ResultsCsv::cells).orElse(Collections.nCopies(HEADER_COLUMNS, "")));
        cells.addAll(row.outcome().map(ResultsCsv::cells).orElse(Collections.nCopies(OUTCOME_COLUMNS, "")));
        if (identity) {
            cells.add(row.patient());
        }
        return cells;
    }

    private static List<Object> cells(VolumeInfo info) {
        Grid grid = info.grid();
        Vec3 spacing = grid.spacingMm();
        return List.of(
                info.modality(), grid.nx(), grid.ny(), grid.nz(), (float) spacing.x(), (float) spacing.y(), (float)
                        spacing.z());
    }

    private static List<Object> cells(Outcome made) {
        return List.of(
                made.method(),
                made.background().mean(),
                made.background().sd(),
                made.vessel().mean(),
                made.vessel().sd(),
                made.breakpoints().low(),
                made.breakpoints().high());
    }
}
