package org.vesselight.cli.internal.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.SkippedFile;
import org.vesselight.volume.VolumeEntry;

/** Sorts a scan's skipped files into warnings on the series beside them, unreadable cases, and harmless company. */
final class Leftovers {
    private final Cohort cohort;
    private final Map<Path, List<SkippedFile>> besideSeries = new HashMap<>();
    private final Map<Path, List<SkippedFile>> unreadable = new TreeMap<>();

    Leftovers(Cohort cohort, Catalog catalog) {
        this.cohort = cohort;
        Set<Path> foldersWithVolumes = new HashSet<>(cohort.subfolders().isEmpty() ? Set.of() : Set.of(cohort.root()));
        for (VolumeEntry entry : catalog.entries()) {
            Path place = Cohort.placeOf(entry);
            if (entry.isSeriesOfFiles()) {
                besideSeries.put(place, new ArrayList<>());
            }
            for (Path folder = place; folder != null; folder = folder.getParent()) {
                foldersWithVolumes.add(folder);
            }
        }
        for (SkippedFile skipped : catalog.skipped()) {
            if (skipped.reason().startsWith(SkippedFile.DUPLICATE)) {
                continue;
            }
            Path folder = skipped.file().getParent();
            boolean foreign = skipped.reason().equals(SkippedFile.UNSUPPORTED);
            if (besideSeries.containsKey(folder) && (!foreign || !isHidden(skipped))) {
                besideSeries.get(folder).add(skipped);
            } else if (!foldersWithVolumes.contains(folder) && !isHidden(skipped)) {
                unreadable
                        .computeIfAbsent(
                                folder.startsWith(cohort.root()) && !folder.equals(cohort.root())
                                        ? folder
                                        : skipped.file(),
                                key -> new ArrayList<>())
                        .add(skipped);
            } else if (!foreign) {
                unreadable.put(skipped.file(), List.of(skipped));
            }
        }
    }

    private static boolean isHidden(SkippedFile skipped) {
        return skipped.file().getFileName().toString().startsWith(".");
    }

    List<String> warningsOn(VolumeEntry entry) {
        List<String> warnings = new ArrayList<>(entry.info().warnings());
        List<SkippedFile> beside = besideSeries.getOrDefault(Cohort.placeOf(entry), List.of());
        if (!beside.isEmpty()) {
            warnings.add("Skipped in its folder: " + summary(beside));
        }
        return warnings;
    }

    List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        unreadable.forEach(
                (place, files) -> rows.add(Row.unreadable(cohort.name(place), Optional.empty(), summary(files))));
        return rows;
    }

    /** Names a file with a fault of its own before one that is merely in another format. */
    private static String summary(List<SkippedFile> files) {
        SkippedFile telling = files.stream()
                .filter(file -> !file.reason().equals(SkippedFile.UNSUPPORTED))
                .findFirst()
                .orElse(files.get(0));
        return telling.file().getFileName() + ": " + telling.reason()
                + (files.size() > 1 ? " (and " + (files.size() - 1) + " more)" : "");
    }
}
