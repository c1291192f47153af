package org.vesselight.transfer;

/** A method, by id, with particular settings. */
public record MethodVariant(String method, String label, Settings settings) {}
