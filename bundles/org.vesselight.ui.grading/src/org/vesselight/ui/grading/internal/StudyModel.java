package org.vesselight.ui.grading.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.grading.GradeTable;
import org.vesselight.grading.PreparedCase;
import org.vesselight.grading.Results;
import org.vesselight.grading.Study;
import org.vesselight.grading.StudyImages;
import org.vesselight.volume.AtomicFiles;
import org.vesselight.volume.Progress;
import org.vesselight.volume.UserFolder;
import org.vesselight.volume.VolumeLibrary;
import org.vesselight.workbench.LatestJob;
import org.vesselight.workbench.Property;

/** The open study, shared by the views and commands. Use it on the UI thread. */
@Component(service = StudyModel.class)
public final class StudyModel {
    /** The study as it was last read from the disk. */
    record Snapshot(Study study, List<PreparedCase> cases, List<Study.ReaderProgress> readers, GradeTable table) {
        static Snapshot of(Study study) {
            return new Snapshot(study, study.cases(), study.progress(), study.table());
        }

        /** Whether seeing the results could still sway a reader. */
        boolean isUnderWay() {
            return !cases.isEmpty() && readers.stream().anyMatch(each -> each.done() < each.pictures());
        }
    }

    private final Property<Optional<Snapshot>> snapshot = new Property<>(Optional.empty());
    private final Property<Optional<GradeTable>> looseTable = new Property<>(Optional.empty());
    private final Property<Optional<Map<String, String>>> imageProblems = new Property<>(Optional.empty());
    private final Property<Optional<Results>> results = new Property<>(Optional.empty());
    private final Property<String> lastOutcome = new Property<>("");
    private final LatestJob opening = LatestJob.visible("Opening the study");
    private final LatestJob refreshing = LatestJob.quiet("Reading the study");
    private final LatestJob checking = LatestJob.visible("Checking the study's images");
    private final StudyImages images;

    @Activate
    public StudyModel(@Reference VolumeLibrary library) {
        images = new StudyImages(library);
    }

    Property<Optional<Snapshot>> snapshot() {
        return snapshot;
    }

    /** Grades from a CSV file that are analysed without a study. */
    Property<Optional<GradeTable>> looseTable() {
        return looseTable;
    }

    /** By case name; empty until every case has been checked. */
    Property<Optional<Map<String, String>>> imageProblems() {
        return imageProblems;
    }

    /** What the results view shows. */
    Property<Optional<Results>> results() {
        return results;
    }

    /** What the last command did, in a sentence. */
    Property<String> lastOutcome() {
        return lastOutcome;
    }

    StudyImages images() {
        return images;
    }

    Optional<GradeTable> table() {
        return snapshot.get().map(Snapshot::table).or(looseTable::get);
    }

    void open(Path path) {
        opening.submit(progress -> Snapshot.of(Study.open(path)), opened -> {
            close();
            snapshot.set(Optional.of(opened));
            remember(opened.study());
            checkImages();
        });
    }

    void openTable(Function<Progress, GradeTable> reading) {
        opening.submit(reading, table -> {
            close();
            looseTable.set(Optional.of(table));
            lastOutcome.set("The results are those of " + table.protocol().title() + ": " + table.outline() + ".");
        });
    }

    void close() {
        refreshing.cancel();
        checking.cancel();
        snapshot.set(Optional.empty());
        looseTable.set(Optional.empty());
        imageProblems.set(Optional.empty());
        lastOutcome.set("");
    }

    /** Reads the study again, since this or another process may have added to it. */
    void refresh() {
        snapshot.get()
                .ifPresent(old -> refreshing.submit(
                        progress -> Snapshot.of(Study.open(old.study().file())),
                        fresh -> snapshot.set(Optional.of(fresh)),
                        lastOutcome::set));
    }

    void checkImages() {
        imageProblems.set(Optional.empty());
        snapshot.get()
                .ifPresent(open -> checking.submit(
                        progress -> images.check(open.study(), progress),
                        found -> imageProblems.set(Optional.of(found)),
                        lastOutcome::set));
    }

    /** The check reads every volume, which would hold up a reading; that checks each volume itself. */
    void stopChecking() {
        checking.cancel();
    }

    /** Runs work that no later request cancels, then shows its sentence and the study as it has become. */
    void run(String name, Function<Progress, String> work, Runnable then) {
        LatestJob.visible(name).submit(work, outcome -> {
            lastOutcome.set(outcome);
            refresh();
            then.run();
        });
    }

    /** The folder or file of the study that was open last, in this or an earlier run. */
    Optional<Path> lastStudy() {
        try {
            return Optional.of(Path.of(Files.readString(memo())));
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Written at once and not at exit, so that a reader finds the study again after a crash. */
    private void remember(Study study) {
        Path place = Study.fileAt(study.folder()).equals(study.file()) ? study.folder() : study.file();
        LatestJob.quiet("Remembering the study")
                .submit(
                        progress -> {
                            AtomicFiles.writeString(memo(), place.toString());
                            return place;
                        },
                        written -> {},
                        lastOutcome::set);
    }

    private static Path memo() {
        return UserFolder.path().resolve("last-study.txt");
    }
}
