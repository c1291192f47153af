package org.vesselight.transfer;

/** Phong lighting from a light at the camera. The coefficients are kept while {@code shaded} is off. */
public record Lighting(boolean shaded, double ambient, double diffuse, double specular, double specularPower) {
    /** A matt headlight. */
    public static final Lighting HEADLIGHT = new Lighting(true, 0.2, 0.8, 0, 1);

    /** The look of the workbench. */
    public static final Lighting GLOSSY = new Lighting(true, 0.25, 0.8, 0.3, 30);

    public static final Lighting NONE = GLOSSY.withShaded(false);

    public Lighting withShaded(boolean on) {
        return new Lighting(on, ambient, diffuse, specular, specularPower);
    }
}
