package org.vesselight.cli.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vesselight.cli.Command;
import org.vesselight.cli.Terminal;
import org.vesselight.cli.TextTable;
import org.vesselight.grading.PreparedCase;
import org.vesselight.grading.Study;
import org.vesselight.grading.StudyImages;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@CommandLine.Command(name = "status", description = "Show how far each reader is, and check the images.")
final class StudyStatusCommand implements Command {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "STUDY", description = "The study's folder or file.")
    private Path path = Path.of("");

    @Option(names = "--add-reader", paramLabel = "NAME", description = "Add a reader first. May be repeated.")
    private List<String> newReaders = new ArrayList<>();

    @Override
    public void run(Terminal terminal) {
        Study study = Study.open(path);
        newReaders.forEach(study::addReader);
        Map<String, String> problems =
                new StudyImages(StudyCommand.above(spec).library()).check(study, terminal.progress());
        JsonArray readers = new JsonArray();
        TextTable progress = new TextTable().row("Reader", "Graded", "Pictures");
        for (Study.ReaderProgress each : study.progress()) {
            JsonObject reader = new JsonObject();
            reader.addProperty("reader", each.reader());
            reader.addProperty("done", each.done());
            reader.addProperty("pictures", each.pictures());
            readers.add(reader);
            progress.row(each.reader(), each.done(), each.pictures());
        }
        JsonArray cases = new JsonArray();
        TextTable images = new TextTable().row("Case", "Fit", "Images");
        for (PreparedCase each : study.cases()) {
            JsonObject entry = StudyJson.of(each);
            entry.addProperty("problem", problems.get(each.name()));
            cases.add(entry);
            images.row(
                    each.name(),
                    each.worst().verdict().id(),
                    problems.getOrDefault(each.name(), each.images().source().path() + ": unchanged"));
        }
        if (!problems.isEmpty()) {
            terminal.warn("the images of " + String.join(", ", problems.keySet())
                    + " are missing or changed; 'vesselight study relink' finds them again");
        }
        JsonObject json = new JsonObject();
        json.addProperty("title", study.protocol().title());
        json.add("readers", readers);
        json.add("cases", cases);
        terminal.result(
                json,
                study.protocol().title() + "\n\n" + progress + "\n" + (cases.isEmpty() ? "It has no images." : images));
    }
}
