package org.vesselight.grading;

import java.util.List;
import org.vesselight.grading.internal.Names;
import org.vesselight.volume.BadInputException;

/**
 * What is asked of the readers. It is fixed when a study is created.
 *
 * @param seed decides each reader's order and the bootstrap's resamples
 * @param repeatShare the share of the stimuli, from 0 to 1, that each reader sees a second time
 */
public record Protocol(String title, List<Criterion> criteria, Scale scale, long seed, double repeatShare) {
    /** @throws BadInputException if a criterion is missing or named twice, or the share is impossible */
    public Protocol {
        criteria = List.copyOf(criteria);
        Names.requireDistinct(
                "criterion", criteria.stream().map(Criterion::name).toList());
        if (!(repeatShare >= 0 && repeatShare <= 1)) {
            throw new BadInputException("The share of repeats must be from 0 to 1, not " + repeatShare);
        }
    }

    /** One overall grade from 1 to 5, and no repeats. */
    public static Protocol standard(String title, long seed) {
        return new Protocol(title, List.of(Criterion.OVERALL), Scale.DEFAULT, seed, 0);
    }

    /** How many pictures each reader grades, repeats included. */
    public int pictures(int stimuli) {
        return stimuli + (int) Math.round(repeatShare * stimuli);
    }

    public List<String> criterionNames() {
        return criteria.stream().map(Criterion::name).toList();
    }
}
