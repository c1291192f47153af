package org.vesselight.grading;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesselight.grading.internal.RankTests;
import org.vesselight.grading.report.ResultTable;
import org.vesselight.testing.TestData;
import org.vesselight.text.JsonValue;
import org.vesselight.volume.Progress;

class StatisticsTest {
    private static final double EXACT = 1e-10;

    @TempDir
    Path folder;

    private static Analysis analysis(Path file) {
        return Results.of(GradeCsv.read(file, Scale.DEFAULT, Optional.empty()), Optional.empty(), Progress.NONE)
                .analyses()
                .get(0);
    }

    private Analysis analysis(String rows) throws IOException {
        return analysis(Files.writeString(folder.resolve("grades.csv"), "reader,case,method,grade\n" + rows));
    }

    @Test
    void theThesisGradesGiveItsTable2() {
        List<String> printed = ResultTable.summary(analysis(TestData.require("thesis-grades.csv"))).rows().stream()
                .map(row -> String.join(" ", row.get(0), row.get(2), row.get(3), row.get(4) + "-" + row.get(6)))
                .toList();
        assertEquals(
                List.of(
                        "1 2.36 0.81 2-3",
                        "2 2.45 1.13 2-3.5",
                        "3 2.82 1.47 2-4",
                        "4 3.18 1.25 2.5-4",
                        "5 2.73 1.27 2-3.5",
                        "6 2.73 1.01 2-3.5",
                        "7 2.82 1.08 2-3",
                        "8 2.73 1.19 2-4"),
                printed);
    }

    @Test
    void theThesisGradesGiveSciPysTests() {
        Analysis analysis = analysis(TestData.require("thesis-grades.csv"));
        assertEquals(9.077, analysis.friedman().chiSquare(), 5e-4);
        assertEquals(0.247, analysis.friedman().p(), 5e-4);
        Analysis.Pair pair = analysis.pairs().get(2);
        assertEquals(
                List.of("4", "1", 8, 2, 1),
                List.of(pair.method(), pair.against(), pair.better(), pair.equal(), pair.worse()));
        assertEquals(4.5, pair.w());
        assertEquals(0.0209, pair.p(), 5e-5);
        assertEquals(0.7066, pair.area(), 5e-5);
    }

    @Test
    void threeReadersWithMissingGradesAgreeWithSciPyAndScikitLearn() throws IOException {
        Analysis analysis = analysis(Synthetic.fixture("synthetic-grades.csv", folder));
        JsonValue expected = JsonValue.parse(Files.readString(Synthetic.fixture("synthetic-expected.json", folder)));
        assertArrayEquals(
                expected.get("missing").numbers(2),
                new double[] {analysis.expected() - analysis.graded(), analysis.cannotAssess()});
        Analysis.Friedman friedman = analysis.friedman();
        assertArrayEquals(
                expected.get("friedman").numbers(3),
                new double[] {friedman.cases(), friedman.chiSquare(), friedman.p()},
                EXACT);
        assertRows(expected.get("summaries"), analysis.methods(), each ->
                new double[] {each.mean(), each.sd(), each.q1(), each.median(), each.q3()});
        assertRows(expected.get("pairs"), analysis.pairs(), each -> new double[] {each.w(), each.p(), each.area()});
        assertRows(expected.get("between"), analysis.betweenReaders(), each ->
                new double[] {each.linear(), each.quadratic()});
        assertRows(expected.get("within"), analysis.withinReaders(), each ->
                new double[] {each.linear(), each.quadratic()});
        Analysis.Curve curve = analysis.curves().get(2);
        // The two bootstraps draw different resamples.
        assertArrayEquals(expected.get("interval").numbers(2), new double[] {curve.low(), curve.high()}, 0.015);
    }

    private static <T> void assertRows(JsonValue expected, List<T> rows, Function<T, double[]> figures) {
        List<JsonValue> expectedRows = expected.list(row -> row);
        assertEquals(expectedRows.size(), rows.size());
        for (int at = 0; at < rows.size(); at++) {
            double[] actual = figures.apply(rows.get(at));
            assertArrayEquals(expectedRows.get(at).numbers(actual.length), actual, EXACT);
        }
    }

    @Test
    void holmStepsDownAndNeverReversesTheOrder() {
        assertArrayEquals(
                new double[] {0.03, 0.06, Double.NaN, 0.06, 0.02},
                RankTests.holm(new double[] {0.01, 0.04, Double.NaN, 0.03, 0.005}),
                EXACT);
        assertArrayEquals(new double[] {1, 1}, RankTests.holm(new double[] {0.6, 0.7}));
    }

    @Test
    void aCurveEnclosesItsArea() throws IOException {
        Analysis.Curve curve = analysis("R,1,A,1\nR,1,B,2\nR,2,A,3\nR,2,B,3\nR,3,A,4\nR,3,B,5\n")
                .curves()
                .get(0);
        double area = 0;
        for (int at = 1; at < curve.points().size(); at++) {
            Analysis.Point from = curve.points().get(at - 1);
            Analysis.Point to = curve.points().get(at);
            area += (to.reference() - from.reference()) * (to.method() + from.method()) / 2;
        }
        assertEquals(5.5 / 9, curve.area(), EXACT);
        assertEquals(5.5 / 9, area, EXACT);
    }

    @Test
    void tooFewGradesGiveNoFigureRatherThanAWrongOne() throws IOException {
        Analysis analysis = analysis("R,1,A,3\nR,1,B,\nR,2,B,x\n");
        assertEquals(
                List.of(4, 1, 1, 2),
                List.of(analysis.expected(), analysis.graded(), analysis.cannotAssess(), analysis.notGraded()));
        assertEquals(
                List.of("A", "1", "3.00", "-", "3", "3", "3"),
                ResultTable.summary(analysis).rows().get(0));
        assertEquals(
                List.of("B", "0", "-", "-", "-", "-", "-"),
                ResultTable.summary(analysis).rows().get(1));
        assertTrue(ResultTable.summary(analysis).explanation().contains("1 could not be assessed"));
        assertEquals(Double.NaN, analysis.friedman().p());
        assertEquals(Double.NaN, analysis.pairs().get(0).pHolm());
        assertEquals(Double.NaN, analysis.curves().get(0).area());
    }

    @Test
    void aStudyWithoutGradesStillHasAReport() throws IOException {
        Results.of(Synthetic.study(folder, 2, 2).table(), Optional.empty(), Progress.NONE)
                .writeHtml(folder.resolve("report.html"));
        String page = Files.readString(folder.resolve("report.html"));
        assertTrue(page.contains("0 of 8 grades were given"));
        assertFalse(page.contains("NaN"));
    }
}
