package org.vesselight.ui.series.internal;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.VolumeEntry;
import org.vesselight.volume.VolumeInfo;

/** A catalogue as patients, their studies and their series. A level that the files do not name is left out. */
final class Hierarchy {
    /** Rows are equal from one listing to the next, so the tree keeps its place while a scan fills it. */
    sealed interface Row {}

    record Patient(String name) implements Row {}

    record Study(String patient, String name) implements Row {}

    record Series(String key) implements Row {}

    /** A volume with its number, which is the one that the command line uses. */
    record Numbered(int number, VolumeEntry entry) {}

    private final Catalog catalog;
    private final Map<Optional<Row>, Set<Row>> children = new HashMap<>();
    private final Map<Row, Row> parents = new HashMap<>();
    private final Map<Row, Numbered> volumes = new HashMap<>();
    private final Optional<VolumeEntry> likeliest;

    Hierarchy(Catalog catalog) {
        this.catalog = catalog;
        likeliest = catalog.entries().size() > 1 ? Optional.of(catalog.likeliestAngiogram()) : Optional.empty();
        for (VolumeEntry entry : catalog.entries()) {
            VolumeInfo info = entry.info();
            Optional<Row> parent =
                    info.patient().isEmpty() ? Optional.empty() : add(Optional.empty(), new Patient(info.patient()));
            parent = info.study().isEmpty() ? parent : add(parent, new Study(info.patient(), info.study()));
            add(parent, new Series(info.key()));
            volumes.put(new Series(info.key()), new Numbered(volumes.size() + 1, entry));
        }
    }

    private Optional<Row> add(Optional<Row> parent, Row row) {
        children.computeIfAbsent(parent, none -> new LinkedHashSet<>()).add(row);
        parent.ifPresent(above -> parents.put(row, above));
        return Optional.of(row);
    }

    Catalog catalog() {
        return catalog;
    }

    /** The top rows for an empty parent. */
    Object[] children(Optional<Row> parent) {
        return children.getOrDefault(parent, Set.of()).toArray();
    }

    Optional<Row> parent(Object row) {
        return Optional.ofNullable(parents.get(row));
    }

    Optional<Numbered> volume(@Nullable Object row) {
        return Optional.ofNullable(volumes.get(row));
    }

    /** Whether to point this one out, which takes a sign that it is an angiogram at all. */
    boolean isLikeliest(VolumeEntry entry) {
        return entry.info().angiogramScore() >= 1
                && likeliest.filter(best -> best == entry).isPresent();
    }
}
