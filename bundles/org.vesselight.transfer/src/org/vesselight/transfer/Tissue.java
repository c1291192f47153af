package org.vesselight.transfer;

/** The intensity of one kind of tissue, in the scanner's units. */
public record Tissue(double mean, double sd) {}
