package org.vesselight.transfer.internal.methods;

import java.util.List;
import java.util.Optional;
import org.vesselight.statistics.GammaClass;
import org.vesselight.transfer.Breakpoints;

/**
 * A row of the ML-VRT thesis's Table 1.
 *
 * @param backgroundSds how far the first breakpoint lies above the background's mean
 * @param vesselSds how far the second lies below the vessels' mean
 */
record BreakpointRule(int number, String formula, double backgroundSds, double vesselSds) {
    static final List<BreakpointRule> ALL = List.of(
            new BreakpointRule(1, "whole range", 0, 0),
            new BreakpointRule(2, "E1 + σ1 to E2", 1, 0),
            new BreakpointRule(3, "E1 + σ1/2 to E2", 0.5, 0),
            new BreakpointRule(4, "E1 to E2", 0, 0),
            new BreakpointRule(5, "E1 + σ1 to E2 − σ2/2", 1, 0.5),
            new BreakpointRule(6, "E1 + σ1 to E2 − σ2", 1, 1),
            new BreakpointRule(7, "E1 to E2 − σ2/2", 0, 0.5),
            new BreakpointRule(8, "E1 to E2 − σ2", 0, 1));

    /** Rule 1 is the thesis's control: the diagonal over the whole range, whatever the fit. */
    boolean usesFit() {
        return number > 1;
    }

    /** Empty where the classes overlap so far that the breakpoints cross. */
    Optional<Breakpoints> apply(GammaClass background, GammaClass vessel) {
        return Levels.ordered(
                background.mean() + backgroundSds * background.sd(), vessel.mean() - vesselSds * vessel.sd());
    }
}
