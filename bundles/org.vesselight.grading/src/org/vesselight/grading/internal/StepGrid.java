package org.vesselight.grading.internal;

import java.util.Arrays;
import java.util.Map;
import org.vesselight.grading.Grade;
import org.vesselight.grading.GradeTable;
import org.vesselight.grading.Scale;
import org.vesselight.grading.Showing;

/** One criterion's grades at one showing, by reader, case and method, as steps from 0. Negative means no number. */
final class StepGrid {
    static final int NOT_GRADED = -1;
    static final int CANNOT_ASSESS = -2;

    private final int[][][] cells;
    private final int steps;

    StepGrid(GradeTable table, String criterion, int showingNumber) {
        Scale scale = table.protocol().scale();
        steps = scale.steps();
        cells = new int[table.readers().size()][table.cases().size()]
                [table.methods().size()];
        Arrays.stream(cells).flatMap(Arrays::stream).forEach(row -> Arrays.fill(row, NOT_GRADED));
        Map<String, Integer> readers = Names.indices(table.readers());
        Map<String, Integer> cases = Names.indices(table.cases());
        Map<String, Integer> methods = Names.indices(table.methods());
        for (Grade grade : table.grades()) {
            Showing showing = grade.showing();
            if (grade.criterion().equals(criterion) && showing.number() == showingNumber) {
                row(readers.get(showing.reader()), cases.get(showing.caseName()))[methods.get(showing.method())] =
                        grade.value().isPresent() ? grade.value().getAsInt() - scale.lowest() : CANNOT_ASSESS;
            }
        }
    }

    int steps() {
        return steps;
    }

    int readers() {
        return cells.length;
    }

    int cases() {
        return cells[0].length;
    }

    /** One reader's steps for one case, by method. */
    int[] row(int reader, int caseIndex) {
        return cells[reader][caseIndex];
    }

    /** Every reader's and case's step under one method. */
    int[] column(int method) {
        return Arrays.stream(cells)
                .flatMap(Arrays::stream)
                .mapToInt(row -> row[method])
                .toArray();
    }
}
