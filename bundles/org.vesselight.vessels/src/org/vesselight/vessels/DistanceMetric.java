package org.vesselight.vessels;

import org.vesselight.vessels.internal.EuclideanDistance;
import org.vesselight.vessels.internal.PathDistance;
import org.vesselight.volume.Mask;
import org.vesselight.volume.Progress;

/**
 * The distance transforms of the diameter thesis, section 3.5. A path metric counts steps to the 6, 18 or 26
 * neighbours, each step as long as the coarsest axis that it moves along; on cubic voxels that is the thesis's count
 * times the voxel size.
 */
public enum DistanceMetric implements Labelled {
    EUCLIDEAN("euclidean", "Euclidean"),
    D6("d6", "D6"),
    D18("d18", "D18"),
    D26("d26", "D26");

    private final String id;
    private final String label;

    DistanceMetric(String id, String label) {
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

    /**
     * For each voxel, the millimetres to the nearest voxel centre of the grid that is outside the mask; infinite if
     * there is none. The grid's axes are taken as perpendicular. Blocks, and can be cancelled between slices.
     */
    public float[] distancesMm(Mask mask, Progress progress) {
        return switch (this) {
            case EUCLIDEAN -> EuclideanDistance.of(mask, progress);
            case D6 -> PathDistance.of(mask, 1, progress);
            case D18 -> PathDistance.of(mask, 2, progress);
            case D26 -> PathDistance.of(mask, 3, progress);
        };
    }
}
