package org.vesselight.volume;

import java.nio.file.Path;
import java.util.Optional;

/**
 * All that is needed to open a volume again with {@link VolumeLibrary#open}.
 *
 * @param path the file or folder that was scanned
 * @param key the volume's {@link VolumeInfo#key()}
 * @param subtractedKey the pre-contrast volume at the same path that is subtracted from it
 */
public record VolumeRef(Path path, String key, Optional<String> subtractedKey, Optional<SliceRange> slices) {
    public static VolumeRef of(Catalog catalog, VolumeEntry entry) {
        return new VolumeRef(catalog.root(), entry.info().key(), Optional.empty(), Optional.empty());
    }

    public VolumeRef movedTo(Path newPath) {
        return new VolumeRef(newPath, key, subtractedKey, slices);
    }

    public VolumeRef subtracting(VolumeEntry preContrast) {
        return new VolumeRef(path, key, Optional.of(preContrast.info().key()), slices);
    }

    public VolumeRef limitedTo(SliceRange range) {
        return new VolumeRef(path, key, subtractedKey, Optional.of(range));
    }
}
