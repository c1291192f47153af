package org.vesselight.dicom.internal.part10;

import java.util.List;

/** The attributes of a file or of one sequence item. With {@link Frames}, all that series assembly sees of a parser. */
public interface Attributes {
    /** The whole value without its padding; empty if the attribute is absent. */
    String text(Tag tag);

    /** Empty if the attribute is absent, and NaN for each value that is not a number. */
    double[] numbers(Tag tag);

    /** Empty if the sequence is absent. */
    List<Attributes> items(Tag tag);

    /** The first value, or the fallback if there is no finite one. */
    default double number(Tag tag, double fallback) {
        double[] numbers = numbers(tag);
        return numbers.length > 0 && Double.isFinite(numbers[0]) ? numbers[0] : fallback;
    }
}
