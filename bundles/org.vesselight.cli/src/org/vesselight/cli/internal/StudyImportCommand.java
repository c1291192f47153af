package org.vesselight.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.vesselight.cli.Command;
import org.vesselight.cli.Terminal;
import org.vesselight.cli.UsageException;
import org.vesselight.grading.GradeTable;
import org.vesselight.grading.Study;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "import", description = "Add the grades of a CSV file to a study, or make a study of them.")
final class StudyImportCommand implements Command {
    @Parameters(
            arity = "1..2",
            paramLabel = "[STUDY] CSV",
            hideParamSyntax = true,
            description =
                    "The study, which is created if there is none, and a file with the columns reader, case, method, grade and perhaps criterion.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "STUDY",
            description = "Another way to name the study.")
    private @Nullable Path output;

    @Mixin
    private StudyCsvOptions csv = new StudyCsvOptions();

    @Override
    public void run(Terminal terminal) {
        Path named = output;
        if (paths.size() + (named == null ? 0 : 1) != 2) {
            throw new UsageException("Name one study and one CSV file");
        }
        boolean csvFirst = named != null || Files.isRegularFile(paths.get(0)) && !Study.isStudy(paths.get(0));
        Path file = paths.get(csvFirst ? 0 : 1);
        Path target = named != null ? named : paths.get(csvFirst ? 1 : 0);
        if (Files.exists(Study.fileAt(target))) {
            Study study = Study.open(target);
            GradeTable table = csv.readFor(study, file);
            table.notes().forEach(terminal::warn);
            StudyIntakes.print(terminal, study, List.of(study.importGrades(table)));
        } else {
            GradeTable table = csv.read(file);
            table.notes().forEach(terminal::warn);
            Study.Intake all = new Study.Intake(table.grades().size(), 0, List.of(), table.readers());
            StudyIntakes.print(terminal, Study.create(target, table), List.of(all));
        }
    }
}
