package org.vesselight.vessels;

import org.vesselight.volume.Vec3;

/** A click that keeps the structure at a position, or removes it. */
public record StructureEdit(Vec3 lps, boolean keep) {}
