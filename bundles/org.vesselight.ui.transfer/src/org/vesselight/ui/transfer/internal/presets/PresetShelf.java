package org.vesselight.ui.transfer.internal.presets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.UserFolder;
import org.vesselight.workbench.Property;

/** The service for the user's own folder of presets, which the gallery shows. */
@Component(service = PresetShelf.class)
public final class PresetShelf {
    private static final int MOST_SHOWN = 100;
    private static final int LONGEST_STEM = 60;

    private final Property<Long> saves = new Property<>(0L);

    static Path folder() {
        return UserFolder.path().resolve("presets");
    }

    /** A preset's name without what some file system would refuse or hide. */
    static String fileStem(String name) {
        String safe = name.replaceAll("[\\\\/:*?\"<>|\\p{Cc}]", "-").replaceAll("^[.\\s]+|[.\\s]+$", "");
        String stem = safe.substring(
                0, safe.offsetByCodePoints(0, Math.min(LONGEST_STEM, safe.codePointCount(0, safe.length()))));
        return stem.isEmpty() ? "Preset" : stem;
    }

    /** Counts the presets saved, so that it changes with each. */
    public Property<Long> saves() {
        return saves;
    }

    /** By name. Blocks. */
    public List<Path> files() {
        if (!Files.isDirectory(folder())) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder())) {
            return files.filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.(json|vp)"))
                    .filter(Files::isRegularFile)
                    .sorted(Comparator.comparing(Path::toString, String.CASE_INSENSITIVE_ORDER))
                    .limit(MOST_SHOWN)
                    .toList();
        } catch (IOException e) {
            throw BadInputException.of(folder(), e);
        }
    }
}
