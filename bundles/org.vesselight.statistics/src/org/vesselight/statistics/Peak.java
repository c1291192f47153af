package org.vesselight.statistics;

/**
 * A peak of a histogram: an apex between two valleys, all three in the scanner's units.
 *
 * @param height of the smoothed histogram at the apex
 * @param area between the smoothed histogram and the peak's base line, in the histogram's counts
 * @param confidence from 0 to 1: how far the apex rises above the higher valley, as a share of its height
 */
public record Peak(double low, double apex, double high, double height, double area, double confidence) {
    /** Lundström and others 2006, equation 5, against a true peak's apex and its 10th and 90th percentiles. */
    public double precisionError(double trueLow, double trueApex, double trueHigh) {
        return Math.abs(apex - trueApex) / (trueHigh - trueLow);
    }
}
