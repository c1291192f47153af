package org.vesselight.cli.internal.batch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.Progress;
import org.vesselight.volume.VolumeEntry;
import org.vesselight.volume.VolumeLibrary;

/**
 * A folder of cases. Each subfolder is scanned on its own, so memory does not grow with the cohort.
 *
 * @param subfolders empty if the folder has to be scanned whole
 */
record Cohort(Path root, List<Path> subfolders) {
    static Cohort at(Path folder, Path out) {
        Path root = folder.toAbsolutePath().normalize();
        // An export with a DICOMDIR may spread one series over several subfolders.
        if (!Files.isDirectory(root) || Files.exists(root.resolve("DICOMDIR"))) {
            return new Cohort(root, List.of());
        }
        try (Stream<Path> children = Files.list(root)) {
            Path results = out.toAbsolutePath().normalize();
            return new Cohort(
                    root,
                    children.filter(Files::isDirectory)
                            .filter(child -> !child.equals(results))
                            .sorted()
                            .toList());
        } catch (IOException e) {
            throw BadInputException.of(folder, e);
        }
    }

    /** What is in no subfolder of the list. */
    Catalog scanRest(VolumeLibrary library, Path out, Progress progress) {
        Set<Path> elsewhere = new HashSet<>(subfolders);
        elsewhere.add(out.toAbsolutePath().normalize());
        return library.scanExcept(root, elsewhere, progress);
    }

    /** The path from the root, with forward slashes. */
    String name(Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        Path named = absolute.equals(root) ? root.getFileName() : root.relativize(absolute);
        return String.valueOf(named).replace(File.separatorChar, '/');
    }

    /** A volume is known by its file, or by the folder that holds its many files. */
    static Path placeOf(VolumeEntry entry) {
        List<Path> files = entry.files();
        Path place = files.get(0);
        if (entry.isSeriesOfFiles()) {
            for (Path file : files) {
                while (!file.startsWith(place) && place.getParent() != null) {
                    place = place.getParent();
                }
            }
        }
        return place;
    }
}
