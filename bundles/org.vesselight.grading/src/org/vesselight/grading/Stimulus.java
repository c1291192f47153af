package org.vesselight.grading;

import java.util.List;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.Verdict;

/** The frozen look of one case under one method, with the verdict of the fit that it came from. */
public record Stimulus(String method, Preset preset, Verdict verdict, List<String> reasons) {
    public Stimulus {
        reasons = List.copyOf(reasons);
    }
}
