package org.vesselight.transfer;

import java.nio.file.Path;
import org.vesselight.text.JsonFiles;
import org.vesselight.volume.BadInputException;

/** Presets on disk. Every method blocks briefly and throws a {@link BadInputException} that names file and fault. */
public final class PresetFiles {
    private PresetFiles() {}

    public static Preset read(Path file) {
        return JsonFiles.read(file, PresetJson::preset);
    }

    /** Writes the file whole or not at all. */
    public static void write(Preset preset, Path file) {
        JsonFiles.write(file, PresetJson.of(preset));
    }
}
