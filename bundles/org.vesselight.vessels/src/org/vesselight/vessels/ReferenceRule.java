package org.vesselight.vessels;

/** Which healthy diameter a stenosis is held against. Where a side has none, as at an ostium, the other side serves. */
public enum ReferenceRule implements Labelled {
    /** Between the healthy lumen on both sides, at the throat's place. If they differ much, the narrower. */
    INTERPOLATED("interpolated", "Both sides"),
    /** On the side of the root, which is the wider end of the tree. */
    PROXIMAL("proximal", "Proximal"),
    DISTAL("distal", "Distal"),
    /** The mean along the vessel, outside the stenosis and the forks: the thesis's section 2.4.2. */
    VESSEL_MEAN("vessel-mean", "Vessel mean");

    private final String id;
    private final String label;

    ReferenceRule(String id, String label) {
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
}
