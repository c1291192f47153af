package org.vesselight.render;

import java.util.List;
import org.vesselight.transfer.Rgb;

/** A colour bar to draw beside a picture. Its colours are equal bands from {@code min} to {@code max}. */
public record Legend(String title, List<Rgb> colours, double min, double max) {}
