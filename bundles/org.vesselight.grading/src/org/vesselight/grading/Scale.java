package org.vesselight.grading;

import java.util.Collections;
import java.util.List;
import org.vesselight.volume.BadInputException;

/**
 * The whole numbers that a grade can be. Higher is better.
 *
 * @param words what each step means, from the lowest; a step may have empty words
 */
public record Scale(int lowest, List<String> words) {
    public static final int MAX_STEPS = 11;

    /** The range of the ML-VRT thesis, chapter 5, which names only its ends. */
    public static final Scale DEFAULT = new Scale(1, List.of("Very poor", "Poor", "Adequate", "Good", "Excellent"));

    /** @throws BadInputException unless there are 2 to 11 steps */
    public Scale {
        requireSteps(words.size());
        words = words.stream().map(String::strip).toList();
    }

    /** A scale without words. */
    public static Scale of(int lowest, int highest) {
        requireSteps((long) highest - lowest + 1);
        return new Scale(lowest, Collections.nCopies(highest - lowest + 1, ""));
    }

    private static void requireSteps(long steps) {
        if (steps < 2 || steps > MAX_STEPS) {
            throw new BadInputException("A scale has 2 to " + MAX_STEPS + " steps, not " + steps);
        }
    }

    public int steps() {
        return words.size();
    }

    public int highest() {
        return lowest + steps() - 1;
    }

    public boolean contains(int grade) {
        return grade >= lowest && grade <= highest();
    }

    /** The number and its words, such as "4 Good". */
    public String label(int grade) {
        return (grade + " " + words.get(grade - lowest)).strip();
    }

    /** Such as "1 to 5". */
    public String range() {
        return lowest + " to " + highest();
    }
}
