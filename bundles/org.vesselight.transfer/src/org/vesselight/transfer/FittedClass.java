package org.vesselight.transfer;

import java.util.function.DoubleUnaryOperator;

/**
 * One class of a model of the histogram.
 *
 * @param share its part of the modelled voxels, from 0 to 1
 * @param voxelsPerUnit its expected voxels per unit of intensity; times a bin's width, it lies on the histogram
 */
public record FittedClass(String name, Tissue tissue, double share, DoubleUnaryOperator voxelsPerUnit) {}
