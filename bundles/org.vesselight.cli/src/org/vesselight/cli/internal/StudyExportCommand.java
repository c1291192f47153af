package org.vesselight.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.vesselight.cli.Command;
import org.vesselight.cli.Terminal;
import org.vesselight.grading.GradeCsv;
import org.vesselight.grading.Study;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "export", description = "Write the grades as long-format CSV, for R or a spreadsheet.")
final class StudyExportCommand implements Command {
    @Parameters(paramLabel = "STUDY", description = "The study's folder or file.")
    private Path path = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.csv",
            description = "The file to write.")
    private Path output = Path.of("");

    @Option(names = "--history", description = "Include corrected grades, marked in a column 'superseded'.")
    private boolean history;

    @Override
    public void run(Terminal terminal) {
        int rows = GradeCsv.write(Study.open(path), output, history);
        JsonObject json = new JsonObject();
        json.addProperty("output", output.toString());
        json.addProperty("rows", rows);
        terminal.result(json, "Wrote " + rows + (rows == 1 ? " grade to " : " grades to ") + output);
    }
}
