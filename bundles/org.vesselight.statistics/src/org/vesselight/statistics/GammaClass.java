package org.vesselight.statistics;

import org.apache.commons.math3.special.Gamma;

/**
 * One gamma distribution of a mixture, in the scanner's units.
 *
 * @param origin the value at which the distribution starts; below the mean
 * @param share its part of the mixture, from 0 to 1
 */
public record GammaClass(double origin, double mean, double sd, double share) {
    /** The ML-VRT thesis, equation 3.3: α = E² / σ². */
    public double shape() {
        return Math.pow((mean - origin) / sd, 2);
    }

    /** The ML-VRT thesis, equation 3.4: β = σ² / E. */
    public double scale() {
        return sd / (mean - origin) * sd;
    }

    /** The probability density at a value, times the share. */
    public double density(double value) {
        double x = (value - origin) / scale();
        return x > 0 ? share * Math.exp((shape() - 1) * Math.log(x) - x - Gamma.logGamma(shape())) / scale() : 0;
    }

    /** The probability of this value or less, times the share. */
    public double cumulative(double value) {
        return value > origin ? share * Gamma.regularizedGammaP(shape(), (value - origin) / scale()) : 0;
    }
}
