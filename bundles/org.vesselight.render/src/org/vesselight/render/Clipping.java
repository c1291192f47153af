package org.vesselight.render;

import java.util.Optional;
import org.vesselight.volume.Vec3;

/**
 * The part of a volume that is drawn.
 *
 * @param cropFrom the crop box's low corner along i, j and k: 0 is the first voxel's centre and 1 the last's
 * @param cropTo its high corner
 * @param slabMm the thickness of the thin-slab MIP; other modes ignore it
 */
public record Clipping(Vec3 cropFrom, Vec3 cropTo, Optional<Plane> plane, double slabMm) {
    public static final Clipping NONE = new Clipping(Vec3.ZERO, new Vec3(1, 1, 1), Optional.empty(), 20);

    /** Removes the side that its normal points to. Both are in LPS. */
    public record Plane(Vec3 point, Vec3 normal) {}

    public Clipping withCrop(Vec3 from, Vec3 to) {
        return new Clipping(from, to, plane, slabMm);
    }

    public Clipping withPlane(Optional<Plane> value) {
        return new Clipping(cropFrom, cropTo, value, slabMm);
    }

    public Clipping withSlabMm(double value) {
        return new Clipping(cropFrom, cropTo, plane, value);
    }
}
