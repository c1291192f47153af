package org.vesselight.workbench;

import java.util.List;
import org.vesselight.transfer.Rgb;
import org.vesselight.volume.Vec3;

/**
 * A line through patient positions, projected onto the 3D and slice views. One point alone is drawn as a ring, and in
 * a slice only when it lies near.
 *
 * @param label drawn at the first point; may be empty
 */
public record Outline(List<Vec3> points, Rgb colour, String label) {}
