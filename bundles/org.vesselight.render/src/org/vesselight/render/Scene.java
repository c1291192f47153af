package org.vesselight.render;

import java.util.List;
import org.vesselight.transfer.Preset;
import org.vesselight.volume.Volume;

/**
 * All that a picture shows.
 *
 * @param layers where two label one voxel, the later one counts
 */
public record Scene(Volume volume, Preset preset, Camera camera, Clipping clipping, List<LabelLayer> layers) {
    public Scene {
        layers = List.copyOf(layers);
    }

    public static Scene of(Volume volume, Preset preset, Camera camera) {
        return new Scene(volume, preset, camera, Clipping.NONE, List.of());
    }

    public Scene withPreset(Preset value) {
        return new Scene(volume, value, camera, clipping, layers);
    }

    public Scene withCamera(Camera value) {
        return new Scene(volume, preset, value, clipping, layers);
    }

    public Scene withClipping(Clipping value) {
        return new Scene(volume, preset, camera, value, layers);
    }

    public Scene withLayers(List<LabelLayer> value) {
        return new Scene(volume, preset, camera, clipping, value);
    }
}
