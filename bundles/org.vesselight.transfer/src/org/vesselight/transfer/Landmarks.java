package org.vesselight.transfer;

/** The two intensities that a preset is tied to, so that it can follow them to another scan. */
public record Landmarks(double background, double lumen) {
    public Landmarks {
        if (!Double.isFinite(background) || !Double.isFinite(lumen) || background >= lumen) {
            throw new IllegalArgumentException(
                    "the background (" + background + ") must lie below the lumen (" + lumen + ")");
        }
    }
}
