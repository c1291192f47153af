package org.vesselight.grading;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vesselight.formats.VolumeFiles;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Catalog;
import org.vesselight.volume.Grid;
import org.vesselight.volume.Progress;
import org.vesselight.volume.SliceRange;
import org.vesselight.volume.Volume;
import org.vesselight.volume.VolumeEntry;
import org.vesselight.volume.VolumeLibrary;
import org.vesselight.volume.VolumeRef;

/**
 * Opens, checks, copies and finds again the volumes of a study. Methods block, poll for cancellation and throw
 * {@link BadInputException}.
 */
public final class StudyImages {
    private final VolumeLibrary library;

    public StudyImages(VolumeLibrary library) {
        this.library = library;
    }

    /** Throws unless the volume is, in voxels and in position, the one that the study was created with. */
    public Volume load(StudyCase images, Progress progress) {
        Volume volume = library.open(images.source(), progress).volume();
        images.difference(volume).ifPresent(reason -> {
            throw new BadInputException(images.source().path(), reason);
        });
        return volume;
    }

    /** Loads every case, and returns what is wrong by case name, in the study's order. */
    public Map<String, String> check(Study study, Progress progress) {
        List<PreparedCase> cases = study.cases();
        Map<String, String> problems = new LinkedHashMap<>();
        for (int at = 0; at < cases.size(); at++) {
            try {
                load(cases.get(at).images(), slice(progress, at, cases.size()));
            } catch (BadInputException e) {
                problems.put(cases.get(at).name(), e.getMessage());
            }
        }
        return problems;
    }

    /**
     * Looks in a folder or file for the named cases, by content and under any name or format, and points the study at
     * those that it finds. Returns their names.
     */
    public List<String> relink(Study study, Collection<String> caseNames, Path place, Progress progress) {
        Catalog catalog = library.scan(place, progress.part(0, 0.3));
        List<StudyCase> lost = study.cases().stream()
                .map(PreparedCase::images)
                .filter(each -> caseNames.contains(each.name()))
                .toList();
        Map<VolumeRef, String> hashes = new HashMap<>();
        List<String> found = new ArrayList<>();
        for (int at = 0; at < lost.size(); at++) {
            StudyCase wanted = lost.get(at);
            Progress part = slice(progress.part(0.3, 1), at, lost.size());
            for (VolumeRef candidate : candidates(catalog, wanted)) {
                // Cases from one scanner often share a grid, and no volume should be read once for each of them.
                boolean possible =
                        hashes.getOrDefault(candidate, wanted.contentHash()).equals(wanted.contentHash());
                if (possible && holds(catalog, candidate, wanted, hashes, part)) {
                    VolumeRef source = candidate.subtractedKey().isPresent()
                                    || candidate.slices().isPresent()
                            ? candidate
                            : narrowed(catalog, catalog.withKey(candidate.key()).orElseThrow(), part);
                    study.relink(wanted.withSource(source));
                    found.add(wanted.name());
                    break;
                }
            }
        }
        return found;
    }

    private boolean holds(
            Catalog catalog, VolumeRef candidate, StudyCase wanted, Map<VolumeRef, String> hashes, Progress progress) {
        try {
            Volume volume = library.open(catalog, candidate, progress).volume();
            hashes.put(candidate, volume.contentHash());
            return wanted.difference(volume).isEmpty();
        } catch (BadInputException e) {
            // An unreadable neighbour is just not the one that is wanted.
            hashes.put(candidate, "");
            return false;
        }
    }

    /** Each fitting volume as it is, and then as the case was made of it: cut to some slices, or less another volume. */
    private static Set<VolumeRef> candidates(Catalog catalog, StudyCase wanted) {
        Grid grid = wanted.grid();
        Optional<SliceRange> slices = wanted.source().slices();
        Set<VolumeRef> candidates = new LinkedHashSet<>();
        List<VolumeEntry> fitting = new ArrayList<>();
        for (VolumeEntry entry : catalog.entries()) {
            Grid own = entry.info().grid();
            boolean same = own.matches(grid, Grid.SAME_PLACE_MM);
            if (same) {
                candidates.add(VolumeRef.of(catalog, entry));
            }
            if (same || slices.isPresent() && own.nx() == grid.nx() && own.ny() == grid.ny()) {
                fitting.add(entry);
            }
        }
        for (VolumeEntry entry : fitting) {
            VolumeRef ref = new VolumeRef(catalog.root(), entry.info().key(), Optional.empty(), slices);
            if (wanted.source().subtractedKey().isEmpty()) {
                candidates.add(ref);
            } else {
                fitting.stream()
                        .filter(other -> other != entry)
                        .forEach(other -> candidates.add(ref.subtracting(other)));
            }
        }
        return candidates;
    }

    /**
     * Writes each volume to {@code images} in the folder of a study that is about to be created, with no header field
     * that names a patient, and returns the cases pointed at those copies. Each copy is read back and compared.
     */
    public List<PreparedCase> copyInto(Path study, List<PreparedCase> cases, Progress progress) {
        Study.requireVacant(study);
        Path folder = Study.fileAt(study).resolveSibling("images");
        List<PreparedCase> copies = new ArrayList<>();
        for (PreparedCase each : cases) {
            Progress part = slice(progress, copies.size(), cases.size());
            StudyCase images = each.images();
            Path file = folder.resolve(
                    (copies.size() + 1) + "-" + images.contentHash().substring(0, 12) + ".nrrd");
            if (!Files.exists(file)) {
                VolumeFiles.write(load(images, part.part(0, 0.6)), file);
            }
            Catalog catalog = library.scan(file, part.part(0.6, 0.7));
            StudyCase copy = images.withSource(VolumeRef.of(catalog, catalog.numbered(1)));
            load(copy, part.part(0.7, 1));
            copies.add(each.withImages(copy));
        }
        return List.copyOf(copies);
    }

    /** The same volume by its own file or folder, if it can be opened from there alone. */
    VolumeRef narrowed(Catalog catalog, VolumeEntry entry, Progress progress) {
        Set<Path> files = absolute(entry.files());
        Path common = files.iterator().next();
        for (Path file : files) {
            while (!file.startsWith(common) && common.getParent() != null) {
                common = common.getParent();
            }
        }
        Path root = catalog.root().toAbsolutePath().normalize();
        if (common.equals(root) || !common.startsWith(root)) {
            return VolumeRef.of(catalog, entry);
        }
        Catalog narrow = library.scan(common, progress);
        List<VolumeEntry> same = narrow.entries().stream()
                .filter(other -> absolute(other.files()).equals(files))
                .toList();
        return same.stream()
                .filter(other -> same.size() == 1
                        || other.info().key().equals(entry.info().key()))
                .filter(other -> other.info().grid().matches(entry.info().grid(), Grid.SAME_PLACE_MM))
                .findFirst()
                .map(other -> VolumeRef.of(narrow, other))
                .orElse(VolumeRef.of(catalog, entry));
    }

    private static Set<Path> absolute(List<Path> files) {
        return new HashSet<>(
                files.stream().map(file -> file.toAbsolutePath().normalize()).toList());
    }

    private static Progress slice(Progress progress, int at, int count) {
        return progress.part(at / (double) count, (at + 1.0) / count);
    }
}
