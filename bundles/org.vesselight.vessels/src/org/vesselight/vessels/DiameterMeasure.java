package org.vesselight.vessels;

/** What a voxel's diameter is. */
public enum DiameterMeasure implements Labelled {
    /** The smallest diameter of its cross-section, which shows a flattening from the side that hides it. */
    MIN("min", "Smallest diameter"),
    MEAN("mean", "Mean diameter"),
    /** The thesis's: the widest ball round the voxel, by the distance transform. It is the vessel's diameter only on the centreline. */
    DISTANCE("distance", "Distance transform");

    private final String id;
    private final String label;

    DiameterMeasure(String id, String label) {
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

    /** This diameter of a cross-section; for the distance transform, the smallest. */
    public double of(CentrelinePoint point) {
        return this == MEAN ? point.meanDiameterMm() : point.minDiameterMm();
    }
}
