package org.vesselight.cli;

import java.util.Arrays;

/** Reads option values such as {@code 120,480}. */
public final class NumberList {
    private NumberList() {}

    /** @throws UsageException unless the text is exactly that many finite numbers with commas between them */
    public static double[] parse(String option, String text, int count) {
        String problem = option + " takes " + count + " numbers with commas between them, not '" + text + "'";
        try {
            double[] numbers = Arrays.stream(text.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (numbers.length == count && Arrays.stream(numbers).allMatch(Double::isFinite)) {
                return numbers;
            }
        } catch (NumberFormatException e) {
            throw new UsageException(problem);
        }
        throw new UsageException(problem);
    }
}
