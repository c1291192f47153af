package org.vesselight.volume;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Everything that a scan found at one path. A volume's number is its place in the list, from 1. */
public record Catalog(Path root, List<VolumeEntry> entries, List<SkippedFile> skipped) {
    public Catalog {
        entries = List.copyOf(entries);
        skipped = List.copyOf(skipped);
    }

    /** @throws BadInputException if there is no such volume */
    public VolumeEntry numbered(int number) {
        requireAny();
        if (number < 1 || number > entries.size()) {
            throw new BadInputException(
                    root, "there is no series " + number + "; they run from 1 to " + entries.size());
        }
        return entries.get(number - 1);
    }

    public Optional<VolumeEntry> withKey(String key) {
        return entries.stream().filter(entry -> entry.info().key().equals(key)).findFirst();
    }

    /**
     * The volume with the best score, and of equals the largest.
     *
     * @throws BadInputException if there is none, with the reason for the first skipped file
     */
    public VolumeEntry likeliestAngiogram() {
        requireAny();
        Comparator<VolumeEntry> byScore =
                Comparator.comparingDouble(entry -> entry.info().angiogramScore());
        return entries.stream()
                .max(byScore.thenComparingInt(entry -> entry.info().grid().voxelCount()))
                .orElseThrow();
    }

    /** @throws BadInputException if there is no volume, with the reason for the first skipped file */
    public void requireAny() {
        if (!entries.isEmpty()) {
            return;
        }
        if (skipped.isEmpty()) {
            throw new BadInputException(root, "the folder holds no files");
        }
        SkippedFile first = skipped.get(0);
        if (skipped.size() == 1) {
            throw new BadInputException(first.file(), first.reason());
        }
        throw new BadInputException(
                root,
                "none of its " + skipped.size() + " files gives a volume; " + first.file() + ": " + first.reason());
    }
}
