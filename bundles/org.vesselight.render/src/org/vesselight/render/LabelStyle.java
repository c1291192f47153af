package org.vesselight.render;

import java.util.OptionalDouble;
import org.vesselight.transfer.Rgb;

/**
 * How the voxels of one label are drawn.
 *
 * @param opacity per millimetre; if empty, the transfer function's opacity at the voxel's intensity
 */
public record LabelStyle(Rgb colour, OptionalDouble opacity) {}
