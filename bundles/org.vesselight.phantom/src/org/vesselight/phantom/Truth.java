package org.vesselight.phantom;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.TreeMap;
import org.vesselight.volume.Mask;

/**
 * What a phantom holds.
 *
 * @param lumenValue the median over {@link #vesselMask()} as imaged; NaN without vessels
 * @param backgroundValue the median of the tissue round the vessels; without vessels, of the whole volume
 * @param vessels whole, including any part outside the volume; a branch starts on its parent's centreline
 * @param masks by name; a voxel belongs to a structure that fills at least half of it
 */
public record Truth(
        double lumenValue,
        double backgroundValue,
        List<Vessel> vessels,
        List<Stenosis> stenoses,
        Map<String, Mask> masks) {
    public static final String VESSELS = "vessels";
    public static final String LEFT_KIDNEY = "left-kidney";
    public static final String RIGHT_KIDNEY = "right-kidney";

    public Truth {
        vessels = List.copyOf(vessels);
        stenoses = List.copyOf(stenoses);
        masks = Collections.unmodifiableMap(new TreeMap<>(masks));
    }

    /** @throws NoSuchElementException if the phantom has no such structure */
    public Mask mask(String name) {
        Mask mask = masks.get(name);
        if (mask == null) {
            throw new NoSuchElementException("No mask '" + name + "' among " + masks.keySet());
        }
        return mask;
    }

    public Mask vesselMask() {
        return mask(VESSELS);
    }

    /** The share of all voxels that are lumen, from 0 to 1. */
    public double vesselShare() {
        return (double) vesselMask().count() / vesselMask().grid().voxelCount();
    }

    /** @throws NoSuchElementException if the phantom has no such vessel */
    public Vessel vessel(String name) {
        return vessels.stream()
                .filter(vessel -> vessel.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
