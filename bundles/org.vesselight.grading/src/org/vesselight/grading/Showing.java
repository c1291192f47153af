package org.vesselight.grading;

/**
 * One picture before one reader.
 *
 * @param number 1 the first time that the reader sees this case under this method, and 2 for a repeat
 */
public record Showing(String reader, String caseName, String method, int number) {}
