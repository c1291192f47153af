package org.vesselight.transfer;

import java.util.Optional;

/**
 * Everything that decides how intensities look.
 *
 * @param unitDistanceMm the length of ray over which the function's opacities apply
 * @param landmarks the intensities of the scan that the function was set for, if it is tied to them
 */
public record Preset(
        String name,
        TransferFunction function,
        RenderMode mode,
        Lighting lighting,
        double unitDistanceMm,
        Optional<Landmarks> landmarks) {
    public Preset {
        if (!(unitDistanceMm > 0) || !Double.isFinite(unitDistanceMm)) {
            throw new IllegalArgumentException("the unit distance must be above 0 mm, not " + unitDistanceMm);
        }
    }

    /** Composite, unshaded, per millimetre and tied to nothing. */
    public static Preset of(String name, TransferFunction function) {
        return new Preset(name, function, RenderMode.COMPOSITE, Lighting.NONE, 1, Optional.empty());
    }

    public Preset withName(String value) {
        return new Preset(value, function, mode, lighting, unitDistanceMm, landmarks);
    }

    public Preset withFunction(TransferFunction value) {
        return new Preset(name, value, mode, lighting, unitDistanceMm, landmarks);
    }

    public Preset withMode(RenderMode value) {
        return new Preset(name, function, value, lighting, unitDistanceMm, landmarks);
    }

    public Preset withLighting(Lighting value) {
        return new Preset(name, function, mode, value, unitDistanceMm, landmarks);
    }

    public Preset withUnitDistanceMm(double value) {
        return new Preset(name, function, mode, lighting, value, landmarks);
    }

    public Preset withLandmarks(Optional<Landmarks> value) {
        return new Preset(name, function, mode, lighting, unitDistanceMm, value);
    }

    /** Moves a tied preset onto another scan's landmarks; one that is not tied stays as it is. */
    public Preset adaptedTo(Landmarks target) {
        if (landmarks.isEmpty()) {
            return this;
        }
        Landmarks own = landmarks.get();
        double stretch = (target.lumen() - target.background()) / (own.lumen() - own.background());
        return withFunction(function.rescaled(stretch, target.background() - own.background() * stretch))
                .withLandmarks(Optional.of(target));
    }
}
