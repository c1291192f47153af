package org.vesselight.ui.transfer.internal.plot;

import java.util.List;
import org.vesselight.statistics.Peak;
import org.vesselight.volume.Histogram;

/** An α-histogram and the peaks found on it. */
public record AlphaCurve(double alpha, Histogram histogram, List<Peak> peaks) {}
