package org.vesselight.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.vesselight.cli.Command;
import org.vesselight.cli.Terminal;
import org.vesselight.cli.TextTable;
import org.vesselight.cli.UsageException;
import org.vesselight.grading.Analysis;
import org.vesselight.grading.GradeTable;
import org.vesselight.grading.Protocol;
import org.vesselight.grading.Results;
import org.vesselight.grading.Study;
import org.vesselight.grading.report.ResultTable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "report", description = "Compare the methods of a study or of a CSV file of grades.")
final class StudyReportCommand implements Command {
    @Parameters(
            paramLabel = "STUDY|CSV",
            description = "A study, or a file with the columns reader, case, method, grade and perhaps criterion.")
    private Path path = Path.of("");

    @Option(
            names = {"-o", "--output", "--html"},
            paramLabel = "OUT.html",
            description = "Also write one self-contained page with plots.")
    private @Nullable Path output;

    @Option(
            names = "--reference",
            paramLabel = "METHOD",
            description = "The method that the curves compare the others with (default: the first).")
    private @Nullable String reference;

    @Mixin
    private StudyCsvOptions csv = new StudyCsvOptions();

    @Override
    public void run(Terminal terminal) {
        Path page = output;
        if (page != null && page.toString().matches("(?i).*\\.(csv|tsv|txt)")) {
            throw new UsageException("The report is an HTML page; 'vesselight study export' writes CSV");
        }
        GradeTable table = table();
        table.notes().forEach(terminal::warn);
        String chosen = reference;
        Results results =
                Results.of(table, chosen == null ? Optional.empty() : Optional.of(chosen), terminal.progress());
        if (page != null) {
            results.writeHtml(page);
            terminal.note("Wrote " + page);
        }
        terminal.result(StudyJson.of(results), text(results));
    }

    private GradeTable table() {
        if (!Study.isStudy(path)) {
            return csv.read(path);
        }
        Study study = Study.open(path);
        csv.requireScaleOf(study);
        return study.table();
    }

    private static String text(Results results) {
        Protocol protocol = results.table().protocol();
        StringBuilder text =
                new StringBuilder(protocol.title() + ": " + results.table().outline() + "\n");
        for (Analysis analysis : results.analyses()) {
            text.append("\n== Criterion: ").append(analysis.criterion()).append('\n');
            append(text, ResultTable.summary(analysis));
            text.append('\n').append(ResultTable.friedman(analysis)).append('\n');
            append(text, ResultTable.distribution(analysis, protocol.scale()));
            if (!analysis.pairs().isEmpty()) {
                append(text, ResultTable.curves(analysis));
                append(text, ResultTable.pairs(analysis));
            }
            append(text, ResultTable.agreement(analysis));
        }
        return text.toString();
    }

    private static void append(StringBuilder text, ResultTable result) {
        text.append('\n').append(result.title()).append('\n');
        text.append(result.explanation().replaceAll("(.{1,100})(?: +|$)", "$1\n"));
        if (!result.rows().isEmpty()) {
            TextTable table = new TextTable().row(result.header().toArray());
            result.rows().forEach(row -> table.row(row.toArray()));
            text.append(table);
        }
    }
}
