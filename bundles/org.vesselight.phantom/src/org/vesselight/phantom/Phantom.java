package org.vesselight.phantom;

import org.vesselight.volume.Volume;

/** A synthetic volume and what is known to be in it. */
public record Phantom(Volume volume, Truth truth) {}
