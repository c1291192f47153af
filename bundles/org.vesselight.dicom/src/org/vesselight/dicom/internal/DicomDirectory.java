package org.vesselight.dicom.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vesselight.dicom.internal.part10.Attributes;
import org.vesselight.dicom.internal.part10.DicomFile;
import org.vesselight.dicom.internal.part10.Tag;
import org.vesselight.volume.SkippedFile;

/** Finds the files that a DICOMDIR lists (PS3.10, section 8). */
final class DicomDirectory {
    private static final String SOP_CLASS = "1.2.840.10008.1.3.10";

    private final Map<Path, Map<String, Path>> listings = new HashMap<>();
    private final Set<Path> present = new TreeSet<>();
    private final List<SkippedFile> missing = new ArrayList<>();

    DicomDirectory(Path path, DicomFile index) {
        for (Attributes item : index.attributes().items(Tag.DIRECTORY_RECORDS)) {
            String id = item.text(Tag.REFERENCED_FILE);
            if (!id.isEmpty()) {
                find(path.getParent(), id)
                        .ifPresentOrElse(
                                present::add,
                                () -> missing.add(new SkippedFile(
                                        path,
                                        "it lists "
                                                + id.replaceAll("[^\\w\\\\.-]", "_")
                                                        .replace('\\', '/') + ", which is missing")));
            }
        }
    }

    static boolean isOne(DicomFile file) {
        return file.attributes().text(Tag.MEDIA_SOP_CLASS).equals(SOP_CLASS);
    }

    List<Path> present() {
        return List.copyOf(present);
    }

    List<SkippedFile> missing() {
        return missing;
    }

    /** Goes by what each folder lists, so a name in another case is found and no name can lead out of the folder. */
    private Optional<Path> find(Path folder, String id) {
        Path found = folder;
        for (String name : id.split("[\\\\/]")) {
            Path child = listings.computeIfAbsent(found, DicomDirectory::list).get(plain(name));
            if (child == null) {
                return Optional.empty();
            }
            found = child;
        }
        return Optional.of(found).filter(Files::isRegularFile);
    }

    private static Map<String, Path> list(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted()
                    .collect(Collectors.toMap(
                            child -> plain(child.getFileName().toString()), child -> child, (first, second) -> first));
        } catch (IOException | UncheckedIOException e) {
            return Map.of();
        }
    }

    /** A mounted CD may show names in lower case, with a dot and a version number added. */
    private static String plain(String name) {
        return name.strip().toUpperCase(Locale.ROOT).replaceFirst("\\.?(;1)?$", "");
    }
}
