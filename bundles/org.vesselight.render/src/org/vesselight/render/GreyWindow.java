package org.vesselight.render;

/** The intensities that a slice shows from black to white: {@code width} of them, centred on {@code level}. */
public record GreyWindow(double level, double width) {}
