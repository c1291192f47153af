package org.vesselight.stacks;

/**
 * A range that a stack suggests.
 *
 * @param isDistinct false if the middle of the region looks like its edge, so that the range may not be an organ's
 */
public record Proposal(Selection selection, boolean isDistinct) {}
