package org.vesselight.cases;

import com.google.gson.JsonObject;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.vesselight.render.Camera;
import org.vesselight.render.Clipping;
import org.vesselight.render.GreyWindow;
import org.vesselight.render.Ruler;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.Settings;
import org.vesselight.volume.Grid;
import org.vesselight.volume.LoadedVolume;
import org.vesselight.volume.Vec3;
import org.vesselight.volume.VolumeRef;

/**
 * A user's work on one volume. The images themselves stay where they are.
 *
 * @param method the id of the method whose estimate was showing
 * @param sections what other bundles saved, by their own keys
 */
public record SavedCase(
        Images images,
        String method,
        Settings settings,
        Preset preset,
        Viewpoint viewpoint,
        List<Ruler> rulers,
        String notes,
        Map<String, JsonObject> sections) {
    /** Where the volume was, and how to know it again. */
    public record Images(VolumeRef ref, String contentHash, Grid grid) {
        /** Blocks while it reads every voxel. */
        public static Images of(LoadedVolume loaded) {
            return new Images(
                    loaded.ref(), loaded.volume().contentHash(), loaded.volume().grid());
        }

        /** Whether both have the same values in the same patient positions, wherever their files are. */
        public boolean sameVoxels(Images other) {
            return contentHash.equals(other.contentHash) && grid.matches(other.grid, Grid.SAME_PLACE_MM);
        }
    }

    /** How the 3D and slice views stood. */
    public record Viewpoint(Camera camera, Clipping clipping, Vec3 crosshair, Optional<GreyWindow> greyWindow) {}

    public SavedCase {
        rulers = List.copyOf(rulers);
        sections = Collections.unmodifiableMap(new TreeMap<>(sections));
    }
}
