package org.vesselight.cli.internal;

import com.google.gson.JsonObject;
import java.util.List;
import org.vesselight.cli.Terminal;
import org.vesselight.grading.Study;
import org.vesselight.text.Json;

/** The output of {@code study import} and {@code study merge}. */
final class StudyIntakes {
    private StudyIntakes() {}

    static void print(Terminal terminal, Study study, List<Study.Intake> intakes) {
        Study.Intake total = new Study.Intake(
                intakes.stream().mapToInt(Study.Intake::added).sum(),
                intakes.stream().mapToInt(Study.Intake::known).sum(),
                intakes.stream()
                        .flatMap(each -> each.conflicts().stream())
                        .distinct()
                        .toList(),
                intakes.stream().flatMap(each -> each.newReaders().stream()).toList());
        JsonObject json = new JsonObject();
        json.addProperty("study", study.file().toString());
        json.addProperty("added", total.added());
        json.addProperty("known", total.known());
        json.add("newReaders", Json.strings(total.newReaders()));
        json.add("conflicts", Json.array(total.conflicts(), StudyJson::of));
        terminal.result(json, study.file() + "\n" + total.describe());
    }
}
