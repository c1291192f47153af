package org.vesselight.transfer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The fixtures of the preset tests. */
final class PresetSamples {
    /** What {@code preset-v1.json} holds. */
    static final Preset RENAL = new Preset(
            "Renal arteries",
            new TransferFunction(
                    List.of(new OpacityPoint(500, 0), new OpacityPoint(900, 0.75)),
                    List.of(new ColourPoint(500, new Rgb(0.5, 0, 0)), new ColourPoint(1300, new Rgb(1, 1, 0.875))),
                    List.of(new OpacityPoint(0, 0.25), new OpacityPoint(80, 1))),
            RenderMode.COMPOSITE,
            new Lighting(true, 0.25, 0.8, 0.3, 30),
            2.5,
            Optional.of(new Landmarks(100, 1100)));

    private PresetSamples() {}

    static String text(String fixture) throws IOException {
        try (InputStream in = PresetSamples.class.getResourceAsStream("fixtures/" + fixture)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    static Path copy(String fixture, Path folder) throws IOException {
        return Files.writeString(folder.resolve(fixture), text(fixture));
    }
}
