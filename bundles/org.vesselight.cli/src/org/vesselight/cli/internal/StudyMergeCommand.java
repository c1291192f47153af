package org.vesselight.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vesselight.cli.Command;
import org.vesselight.cli.Terminal;
import org.vesselight.grading.Study;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "merge", description = "Take in the grades of copies that were graded elsewhere.")
final class StudyMergeCommand implements Command {
    @Parameters(index = "0", paramLabel = "STUDY", description = "The study that receives the grades.")
    private Path path = Path.of("");

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "COPY", description = "Copies of it, which are only read.")
    private List<Path> copies = new ArrayList<>();

    @Override
    public void run(Terminal terminal) {
        Study study = Study.open(path);
        List<Study> opened = copies.stream().map(Study::open).toList();
        opened.forEach(study::requireCopy);
        StudyIntakes.print(terminal, study, opened.stream().map(study::merge).toList());
    }
}
