package org.vesselight.transfer;

import java.nio.file.Path;
import org.vesselight.text.JsonFiles;
import org.vesselight.text.JsonValue;
import org.vesselight.text.TextFiles;
import org.vesselight.transfer.internal.presets.ParaViewJson;
import org.vesselight.transfer.internal.presets.SlicerJson;
import org.vesselight.transfer.internal.presets.SlicerText;
import org.vesselight.volume.AtomicFiles;
import org.vesselight.volume.BadInputException;

/** Presets on disk. Every method blocks briefly and throws a {@link BadInputException} that names file and fault. */
public final class PresetFiles {
    private PresetFiles() {}

    /** Reads Vesselight's format or either of 3D Slicer's, told apart by content. Slicer's take the file's name. */
    public static Preset read(Path file) {
        String text = TextFiles.read(file);
        String name = String.valueOf(file.getFileName()).replaceFirst("(?i)(\\.vp)?(\\.json|\\.txt)?$", "");
        try {
            return parse(text, name);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(file, String.valueOf(e.getMessage()), e);
        }
    }

    private static Preset parse(String text, String name) {
        if (text.isBlank()) {
            throw new IllegalArgumentException("it is empty");
        }
        char first = text.strip().charAt(0);
        if (Character.isDigit(first)) {
            return SlicerText.read(text, name);
        }
        if (first != '{' && text.contains("\"RGBPoints\"")) {
            throw new IllegalArgumentException("it is a ParaView preset, which Vesselight writes but does not read");
        }
        // JSON that was edited by hand may start with a comment.
        if ("{/#".indexOf(first) < 0) {
            throw new IllegalArgumentException("it is not a preset of Vesselight or 3D Slicer");
        }
        JsonValue json = JsonValue.parse(text);
        return SlicerJson.recognises(json) ? SlicerJson.read(json, name) : PresetJson.preset(json);
    }

    /** Writes the format that {@link PresetFormat#forName the name asks for}, whole or not at all. */
    public static void write(Preset preset, Path file) {
        write(preset, file, PresetFormat.forName(file));
    }

    /** Writes the file whole or not at all. See {@link PresetFormat#caveats} for what a format cannot hold. */
    public static void write(Preset preset, Path file, PresetFormat format) {
        switch (format) {
            case VESSELIGHT -> JsonFiles.write(file, PresetJson.of(preset));
            case SLICER_JSON -> JsonFiles.write(file, SlicerJson.of(preset));
            case SLICER_TEXT -> AtomicFiles.writeString(file, SlicerText.of(preset));
            case PARAVIEW -> JsonFiles.write(file, ParaViewJson.of(preset));
        }
    }

    /**
     * The same preset with both curves cut or extended to end at a volume's lowest and highest value. ParaView stretches
     * each curve over the data, which then changes nothing.
     */
    public static Preset spanning(Preset preset, double min, double max) {
        return preset.withFunction(ParaViewJson.spanning(preset.function(), min, max));
    }
}
