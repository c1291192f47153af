package org.vesselight.phantom.internal;

import java.util.OptionalDouble;
import org.vesselight.phantom.RenalPhantom;

/** The options of a {@link RenalPhantom}, which changes only copies that nobody else has seen. */
public final class RenalSettings implements Cloneable {
    public int columns = 512;
    public int rows = 512;
    public int slices = 64;
    public long seed = 1;
    public double gain = 1;
    public OptionalDouble vesselShare = OptionalDouble.empty();
    public double noise = 0.035;
    public double kidneyBrightness = 0.66;
    public double bodySize = 1;
    public int hotVoxels = 12;
    public boolean subtracted;
    public double stenosisPercent = 60;

    public RenalSettings copy() {
        try {
            return (RenalSettings) clone();
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException(e);
        }
    }
}
