package org.vesselight.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.vesselight.cli.Command;
import org.vesselight.cli.Terminal;
import org.vesselight.grading.Study;
import org.vesselight.grading.StudyImages;
import org.vesselight.text.Json;
import org.vesselight.volume.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@CommandLine.Command(name = "relink", description = "Find moved images again, by their content.")
final class StudyRelinkCommand implements Command {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(index = "0", paramLabel = "STUDY", description = "The study's folder or file.")
    private Path path = Path.of("");

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "PATH", description = "Folders or files to look in.")
    private List<Path> places = new ArrayList<>();

    @Override
    public void run(Terminal terminal) {
        Study study = Study.open(path);
        StudyImages images = new StudyImages(StudyCommand.above(spec).library());
        List<String> lost = new ArrayList<>(
                images.check(study, terminal.progress().part(0, 0.4)).keySet());
        List<String> found = new ArrayList<>();
        for (Path place : places) {
            found.addAll(images.relink(study, lost, place, terminal.progress().part(0.4, 1)));
            lost.removeAll(found);
        }
        String relinked = found.isEmpty() ? "Nothing was relinked" : "Relinked " + String.join(", ", found);
        if (!lost.isEmpty()) {
            throw new BadInputException(
                    relinked + ". No volume there has the voxels and position of " + String.join(", ", lost));
        }
        JsonObject json = new JsonObject();
        json.add("relinked", Json.strings(found));
        terminal.result(json, relinked + ". Every case's images are in place.");
    }
}
