package org.vesselight.cli.internal.batch;

import java.util.List;
import java.util.Optional;
import org.vesselight.volume.VolumeInfo;

/**
 * One volume, or one thing that could not be read.
 *
 * @param path from the cohort's folder
 * @param problem why there is no outcome; otherwise empty
 * @param picture from the output folder; empty without an outcome
 */
record Row(
        String path,
        Optional<VolumeInfo> info,
        List<String> warnings,
        Optional<Outcome> outcome,
        String problem,
        String picture) {
    static final String UNREADABLE = "unreadable";

    /** What needs a person's eye comes first. */
    static final List<String> VERDICTS_BY_URGENCY = List.of("doubtful", "failed", UNREADABLE, "good");

    static Row unreadable(String path, Optional<VolumeInfo> info, String problem) {
        return new Row(path, info, List.of(), Optional.empty(), problem, "");
    }

    String verdict() {
        return outcome.map(Outcome::verdict).orElse(UNREADABLE);
    }

    String reasons() {
        return outcome.map(made -> String.join(" ", made.reasons())).orElse(problem);
    }

    String description() {
        return info.map(VolumeInfo::description).orElse("");
    }

    String patient() {
        return info.map(VolumeInfo::patient).orElse("");
    }
}
