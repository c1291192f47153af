package org.vesselight.phantom.internal;

import java.util.Optional;
import org.vesselight.phantom.TubePhantom;
import org.vesselight.volume.Vec3;

/** The options of a {@link TubePhantom}, which changes only copies that nobody else has seen. */
public final class TubeSettings implements Cloneable {
    public double diameterMm;
    /** The centreline's direction at the origin. */
    public Vec3 direction = Vec3.SUPERIOR;

    public boolean curved;
    public double lengthMm = 100;
    public Vec3 spacingMm = new Vec3(0.8, 0.8, 0.8);
    public double lumen = 1000;
    public double background = 150;
    public double noise = 0.035;
    public long seed = 1;
    public double stenosisPercent;
    public Optional<Vec3> flattenedAlong = Optional.empty();

    public TubeSettings copy() {
        try {
            return (TubeSettings) clone();
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException(e);
        }
    }
}
