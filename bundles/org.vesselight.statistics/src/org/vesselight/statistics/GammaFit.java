package org.vesselight.statistics;

import java.util.List;

/**
 * A mixture of gamma distributions fitted to a histogram.
 *
 * @param classes darkest first
 * @param logLikelihood the mean over the voxels; only differences between fits of one histogram mean anything
 * @param misfit the largest gap between the cumulative shares of the data and of the model, from 0 to 1
 * @param atBound whether a class is as narrow or as rare as the search allows
 */
public record GammaFit(List<GammaClass> classes, double logLikelihood, double misfit, boolean atBound) {
    public GammaFit {
        classes = List.copyOf(classes);
    }

    public GammaClass brightest() {
        return classes.get(classes.size() - 1);
    }
}
