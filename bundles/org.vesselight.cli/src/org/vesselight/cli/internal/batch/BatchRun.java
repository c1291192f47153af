package org.vesselight.cli.internal.batch;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.vesselight.cli.Terminal;
import org.vesselight.render.Frame;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.Faults;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeEntry;
import org.vesselight.volume.VolumeLibrary;

/** One pass over a cohort, a volume at a time. */
final class BatchRun {
    record Made(Outcome outcome, Frame picture) {}

    /** @param options tells this recipe from others, so that results of another are not reused */
    record Recipe(String options, Function<Volume, Made> make) {}

    private final Cohort cohort;
    private final Path out;
    private final OutcomeStore store;
    private final Recipe recipe;
    private final Terminal terminal;
    private final List<Row> rows = new ArrayList<>();
    private int reused;

    BatchRun(Cohort cohort, Path out, Recipe recipe, Terminal terminal) {
        this.cohort = cohort;
        this.out = out;
        this.store = new OutcomeStore(out);
        this.recipe = recipe;
        this.terminal = terminal;
    }

    List<Row> run(VolumeLibrary library, Shard shard) {
        Catalog loose = cohort.scanRest(library, out, terminal.progress());
        Leftovers leftovers = new Leftovers(cohort, loose);
        int pieces = loose.entries().size() + cohort.subfolders().size();
        for (int piece = 0; piece < pieces; piece++) {
            String counter = "[" + (piece + 1) + "/" + pieces + "] ";
            if (shard.owns(piece) && piece < loose.entries().size()) {
                add(counter, process(loose.entries().get(piece), leftovers));
            } else if (shard.owns(piece)) {
                processFolder(
                        counter,
                        library,
                        cohort.subfolders().get(piece - loose.entries().size()));
            }
        }
        if (shard.owns(0)) {
            leftovers.rows().forEach(row -> add("", row));
        }
        rows.sort(Comparator.comparing(Row::path));
        return rows;
    }

    /** How many volumes an earlier run had finished. */
    int reused() {
        return reused;
    }

    private void processFolder(String counter, VolumeLibrary library, Path folder) {
        Catalog catalog;
        try {
            catalog = library.scan(folder, terminal.progress());
            if (catalog.skipped().isEmpty()) {
                catalog.requireAny();
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            add(counter, Row.unreadable(cohort.name(folder), Optional.empty(), describe(e)));
            return;
        }
        Leftovers leftovers = new Leftovers(cohort, catalog);
        catalog.entries().forEach(entry -> add(counter, process(entry, leftovers)));
        leftovers.rows().forEach(row -> add(counter, row));
    }

    private Row process(VolumeEntry entry, Leftovers leftovers) {
        String path = cohort.name(Cohort.placeOf(entry));
        String id = OutcomeStore.digest(path + '\n' + entry.info().key());
        String inputs = fingerprint(entry);
        Optional<Outcome> outcome = store.find(id, inputs);
        if (outcome.isPresent()) {
            reused++;
        } else {
            Made made;
            try {
                made = recipe.make().apply(entry.load(terminal.progress()));
            } catch (RuntimeException | OutOfMemoryError e) {
                return Row.unreadable(path, Optional.of(entry.info()), describe(e));
            }
            // A failure to write is not the case's fault, so it stops the run.
            store.put(id, inputs, made.outcome(), made.picture());
            outcome = Optional.of(made.outcome());
        }
        return new Row(
                path, Optional.of(entry.info()), leftovers.warningsOn(entry), outcome, "", OutcomeStore.picture(id));
    }

    private String fingerprint(VolumeEntry entry) {
        StringBuilder text = new StringBuilder(recipe.options());
        for (Path path : entry.files()) {
            File file = path.toFile();
            text.append('\n')
                    .append(cohort.name(path))
                    .append(' ')
                    .append(file.length())
                    .append(' ')
                    .append(file.lastModified());
        }
        return OutcomeStore.digest(text.toString());
    }

    private void add(String counter, Row row) {
        rows.add(row);
        terminal.note(
                counter + row.path() + ": " + row.verdict() + (row.problem().isEmpty() ? "" : "; " + row.problem()));
    }

    private String describe(Throwable fault) {
        return Faults.describe(fault).replace(cohort.root() + File.separator, "");
    }
}
