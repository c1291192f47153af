package org.vesselight.ui.grading.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardDialog;
import org.vesselight.grading.GradeCsv;
import org.vesselight.grading.GradeTable;
import org.vesselight.grading.Results;
import org.vesselight.grading.Scale;
import org.vesselight.grading.Study;
import org.vesselight.grading.StudyDesigner;
import org.vesselight.volume.BadInputException;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.Services;

/** What the Study menu and the views' buttons do. */
final class StudyActions {
    private static final Dialogs.FileType CSV = new Dialogs.FileType("Tables of grades", "*.csv;*.CSV;*.tsv;*.txt");

    private final StudyModel model = Services.get(StudyModel.class);
    private final Optional<Path> given;

    /** @param given the file or folder, in place of asking for it */
    StudyActions(Optional<Path> given) {
        this.given = given;
    }

    static StudyActions asking() {
        return new StudyActions(Optional.empty());
    }

    void design() {
        WizardDialog dialog = new WizardDialog(Dialogs.shell(), new StudyWizard(model));
        dialog.setPageSize(820, 410);
        dialog.setHelpAvailable(false);
        dialog.open();
    }

    void open() {
        given.or(() -> Dialogs.chooseFolder("Open a study's folder").map(StudyActions::studyAround))
                .ifPresent(model::open);
    }

    /** GTK completes a typed path into the study's only subfolder. */
    private static Path studyAround(Path chosen) {
        Path parent = chosen.getParent();
        return parent != null && !Files.exists(Study.fileAt(chosen)) && Files.exists(Study.fileAt(parent))
                ? parent
                : chosen;
    }

    void analyse() {
        given.or(() -> Dialogs.chooseFile("Analyse a table of grades", CSV))
                .ifPresent(file -> askScale()
                        .ifPresent(scale -> model.openTable(progress -> GradeCsv.read(file, scale, Optional.empty()))));
    }

    private static Optional<Scale> askScale() {
        return ask(
                "Analyse a Table of Grades",
                "The worst and the best grade of its scale:",
                "1 to 5",
                StudyActions::scale);
    }

    private static Scale scale(String text) {
        String[] ends = text.strip().split("\\s*(to|,|(?<=\\d\\s?)[-–])\\s*", 2);
        if (ends.length != 2 || !Stream.of(ends).allMatch(end -> end.matches("-?\\d{1,6}"))) {
            throw new BadInputException("Give two whole numbers, such as 1 to 5");
        }
        return Scale.of(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]));
    }

    void addReader() {
        study().ifPresent(study -> ask("Add a Reader", "The reader's name:", "", this::newReader)
                .ifPresent(name -> model.run(
                        "Adding a reader",
                        progress -> {
                            study.addReader(name);
                            return "Added " + name + ".";
                        },
                        () -> {})));
    }

    private String newReader(String name) {
        List<String> readers =
                new ArrayList<>(model.table().map(GradeTable::readers).orElse(List.of()));
        readers.add(name);
        StudyDesigner.requireNames("reader", readers);
        return name.strip();
    }

    private static <@NonNull T> Optional<T> ask(
            String title, String question, String start, Function<String, T> reader) {
        InputDialog dialog = new InputDialog(
                Dialogs.shell(),
                title,
                question,
                start,
                text -> Forms.message(Forms.problemOf(() -> reader.apply(text))));
        return dialog.open() == Window.OK ? Optional.of(reader.apply(dialog.getValue())) : Optional.empty();
    }

    void merge() {
        withStudy(
                () -> Dialogs.chooseFile("Merge a copy of this study", new Dialogs.FileType("Studies", "*.sqlite")),
                (study, copy) -> model.run(
                        "Merging", progress -> study.merge(Study.open(copy)).describe(), () -> {}));
    }

    void importGrades() {
        withStudy(
                () -> Dialogs.chooseFile("Import grades", CSV),
                (study, file) -> model.run(
                        "Importing grades",
                        progress -> {
                            GradeTable table = GradeCsv.readFor(study, file, Optional.empty());
                            return (study.importGrades(table).describe() + "\n" + String.join("\n", table.notes()))
                                    .strip();
                        },
                        () -> {}));
    }

    void export() {
        withStudy(
                () -> Dialogs.chooseNewFile("Export grades", "grades.csv", CSV),
                (study, file) -> model.run(
                        "Exporting grades",
                        progress -> "Wrote " + GradeCsv.write(study, file, false) + " grades to " + file,
                        () -> {}));
    }

    void relink() {
        withStudy(() -> Dialogs.chooseFolder("Where are the images now?"), (study, place) -> {
            Optional<Map<String, String>> known = model.imageProblems().get();
            model.stopChecking();
            model.run(
                    "Looking for the images",
                    progress -> {
                        Set<String> lost = known.orElseGet(() -> model.images().check(study, progress.part(0, 0.4)))
                                .keySet();
                        List<String> found = model.images().relink(study, lost, place, progress.part(0.4, 1));
                        return lost.isEmpty()
                                ? "Every case's images are in place."
                                : "Relinked " + found.size() + " of " + lost.size() + " lost cases.";
                    },
                    model::checkImages);
        });
    }

    void saveReport() {
        Optional<GradeTable> table = model.table();
        if (table.isEmpty()) {
            sayNoStudy();
            return;
        }
        Optional<Study> study = model.snapshot().get().map(StudyModel.Snapshot::study);
        Optional<String> reference = model.results().get().map(Results::reference);
        given.or(() -> Dialogs.chooseNewFile(
                        "Save the report", "report.html", new Dialogs.FileType("Web pages", "*.html")))
                .ifPresent(file -> model.run(
                        "Saving the report",
                        progress -> {
                            Results.of(study.map(Study::table).orElse(table.get()), reference, progress)
                                    .writeHtml(file);
                            return "Wrote the report to " + file;
                        },
                        () -> {}));
    }

    private void withStudy(Supplier<Optional<Path>> chooser, BiConsumer<Study, Path> action) {
        study().ifPresent(study -> given.or(chooser).ifPresent(path -> action.accept(study, path)));
    }

    private Optional<Study> study() {
        if (model.snapshot().get().isEmpty()) {
            sayNoStudy();
        }
        return model.snapshot().get().map(StudyModel.Snapshot::study);
    }

    private static void sayNoStudy() {
        MessageDialog.openInformation(Dialogs.shell(), "No Study Is Open", "Open a study or design a new one first.");
    }
}
