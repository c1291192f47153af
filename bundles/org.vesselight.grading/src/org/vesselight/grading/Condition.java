package org.vesselight.grading;

import java.nio.file.Path;
import org.vesselight.transfer.MethodVariant;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.PresetFiles;
import org.vesselight.volume.BadInputException;

/** One of the looks that a study compares. Results call each a method, wherever it came from. */
public sealed interface Condition {
    /** Its name in results and exports. */
    String name();

    /** Worked out for each case by a transfer method. */
    record OfMethod(MethodVariant variant) implements Condition {
        @Override
        public String name() {
            return variant.label();
        }
    }

    /** The same preset for every case; one that is tied to landmarks follows them to each case. */
    record OfPreset(String name, Preset preset) implements Condition {
        /** Named after the file, since presets saved from one method share a name. Throws {@link BadInputException}. */
        public static OfPreset read(Path file) {
            String name = String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)(\\.vp)?\\.[^.]*$", "");
            return new OfPreset(name, PresetFiles.read(file));
        }
    }
}
