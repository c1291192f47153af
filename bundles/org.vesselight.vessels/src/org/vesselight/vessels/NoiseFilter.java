package org.vesselight.vessels;

import org.vesselight.vessels.internal.LocalMeans;
import org.vesselight.vessels.internal.Medians;
import org.vesselight.vessels.internal.Parallel;
import org.vesselight.volume.Progress;
import org.vesselight.volume.Volume;

/** The noise filters of the diameter thesis, section 3.3. Each is three voxels wide and repeats the edge voxels. */
public enum NoiseFilter implements Labelled {
    NONE("none", "None"),
    MEAN_2D("mean-2d", "Mean 2D"),
    MEDIAN_2D("median-2d", "Median 2D"),
    MEDIAN_3D("median-3d", "Median 3D"),
    /** Smooths where the local variance is no more than the slice's mean local variance, and spares edges. */
    WIENER_2D("wiener-2d", "Wiener 2D");

    private final String id;
    private final String label;

    NoiseFilter(String id, String label) {
        this.id = id;
        this.label = label;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String label() {
        return label;
    }

    /** Blocks, on all cores, and can be cancelled between slices. */
    public Volume apply(Volume volume, Progress progress) {
        return switch (this) {
            case NONE -> volume;
            case MEAN_2D -> bySlice(volume, LocalMeans::mean, progress);
            case MEDIAN_2D -> bySlice(volume, Medians::inPlane, progress);
            case MEDIAN_3D -> bySlice(volume, Medians::inSpace, progress);
            case WIENER_2D -> bySlice(volume, LocalMeans::wiener, progress);
        };
    }

    private interface SliceFilter {
        void write(Volume volume, int slice, char[] filtered);
    }

    private static Volume bySlice(Volume volume, SliceFilter filter, Progress progress) {
        char[] filtered = new char[volume.grid().voxelCount()];
        Parallel.forEach(volume.grid().nz(), progress, "Filtering noise", k -> filter.write(volume, k, filtered));
        return Volume.ofCodes(volume.grid(), filtered, volume.scale()).withModality(volume.modality());
    }
}
