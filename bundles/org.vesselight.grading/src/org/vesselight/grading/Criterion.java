package org.vesselight.grading;

import org.vesselight.grading.internal.Names;

/**
 * One thing that is graded in every picture.
 *
 * @param name short, for tables and the CSV column {@code criterion}
 * @param question what the reader is asked; may be empty
 */
public record Criterion(String name, String question) {
    /** The three criteria of the ML-VRT thesis, chapter 5, in one grade. */
    public static final Criterion OVERALL = new Criterion(
            "overall",
            "Give one grade for how clearly the vessels show, how well their details are kept, and how free the"
                    + " picture is of misleading findings, such as a stenosis that looks like an occlusion.");

    public Criterion {
        name = Names.tidy(name);
        question = question.strip();
    }
}
