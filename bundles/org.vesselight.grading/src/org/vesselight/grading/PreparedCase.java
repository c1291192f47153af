package org.vesselight.grading;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A case with a stimulus for each method of the study. */
public record PreparedCase(StudyCase images, List<Stimulus> stimuli) {
    public PreparedCase {
        stimuli = List.copyOf(stimuli);
    }

    public String name() {
        return images.name();
    }

    /** The first stimulus of those with the worst verdict. */
    public Stimulus worst() {
        return Collections.max(stimuli, Comparator.comparing(Stimulus::verdict));
    }

    /** The cases that need the designer's attention come first; otherwise the order stays. */
    public static List<PreparedCase> worstFirst(List<PreparedCase> cases) {
        Comparator<PreparedCase> byVerdict =
                Comparator.comparing(each -> each.worst().verdict());
        return cases.stream().sorted(byVerdict.reversed()).toList();
    }

    public PreparedCase withImages(StudyCase value) {
        return new PreparedCase(value, stimuli);
    }
}
