package org.vesselight.transfer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.vesselight.transfer.internal.presets.SlicerText;
import org.vesselight.volume.Numbers;

/** The kinds of file that a preset can be written to. */
public enum PresetFormat {
    VESSELIGHT("vesselight", "Vesselight", ".json"),
    SLICER_JSON("slicer-json", "3D Slicer 5.9 and later", ".vp.json"),
    SLICER_TEXT("slicer-vp", "3D Slicer, any version", ".vp"),
    /** Written, but not read. */
    PARAVIEW("paraview", "ParaView", ".paraview.json");

    private final String id;
    private final String label;
    private final String ending;

    PresetFormat(String id, String label, String ending) {
        this.id = id;
        this.label = label;
        this.ending = ending;
    }

    public static Optional<PresetFormat> withId(String id) {
        return Arrays.stream(values()).filter(format -> format.id.equals(id)).findFirst();
    }

    /** The format that a file's name asks for; Vesselight's own unless it ends like another. */
    public static PresetFormat forName(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> format != VESSELIGHT && name.endsWith(format.ending))
                .findFirst()
                .orElse(VESSELIGHT);
    }

    /** The name on the command line. */
    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    /** How the names of these files end, with the dot. */
    public String ending() {
        return ending;
    }

    /** What the user must know to get this preset's picture from such a file, in plain sentences. */
    public List<String> caveats(Preset preset) {
        List<String> caveats = new ArrayList<>();
        if (this != VESSELIGHT && preset.mode() != RenderMode.COMPOSITE) {
            caveats.add("The file has no place for the render mode ("
                    + preset.mode().label() + ").");
        }
        if (this != VESSELIGHT && !preset.function().gradientOpacity().isEmpty()) {
            caveats.add(
                    this == PARAVIEW
                            ? "The file has no place for the gradient opacity."
                            : "The gradient opacity is per millimetre here and per voxel in Slicer.");
        }
        if (this == SLICER_TEXT && SlicerText.hasLongLine(preset)) {
            caveats.add("The function has more points than older versions of Slicer read from a .vp file.");
        }
        if (this == PARAVIEW) {
            caveats.add("In ParaView, set Scalar Opacity Unit Distance to " + Numbers.brief(preset.unitDistanceMm())
                    + " and turn Shade " + (preset.lighting().shaded() ? "on." : "off."));
        }
        return List.copyOf(caveats);
    }
}
