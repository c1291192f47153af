package org.vesselight.transfer;

import java.util.List;
import org.vesselight.volume.BadInputException;

/** One setting of a method. This description drives the workbench's form, the command line and the help. */
public sealed interface Parameter {
    /** The name in {@code --set ID=VALUE}. */
    String id();

    String label();

    String help();

    String defaultText();

    /** @throws BadInputException if the text is not a value of this parameter */
    void validate(String text);

    /** A number from min to max, shown with some decimals. With an infinite max, {@code inf} is a value. */
    record Numeric(String id, String label, String help, double defaultValue, double min, double max, int decimals)
            implements Parameter {
        @Override
        public String defaultText() {
            return format(defaultValue);
        }

        @Override
        public void validate(String text) {
            parse(text);
        }

        /** Accepts a decimal comma too. */
        public double parse(String text) {
            double value = toNumber(text.strip());
            if (!(value >= min && value <= max) || decimals == 0 && value != Math.rint(value)) {
                throw new BadInputException(id + " must be a " + (decimals == 0 ? "whole " : "") + "number from "
                        + format(min) + " to " + format(max) + ", not '" + text + "'");
            }
            return value;
        }

        public static String format(double value) {
            if (value == Double.POSITIVE_INFINITY) {
                return "inf";
            }
            return value == (long) value ? Long.toString((long) value) : Double.toString(value);
        }

        private static double toNumber(String text) {
            try {
                return "inf".equalsIgnoreCase(text) || "∞".equals(text)
                        ? Double.POSITIVE_INFINITY
                        : Double.parseDouble(text.replace(',', '.'));
            } catch (NumberFormatException e) {
                return Double.NaN;
            }
        }
    }

    /** One of a few options. */
    record Choice(String id, String label, String help, String defaultText, List<Option> options) implements Parameter {
        @Override
        public void validate(String text) {
            List<String> ids = options.stream().map(Option::id).toList();
            if (!ids.contains(text)) {
                throw new BadInputException(id + " must be one of " + String.join(", ", ids) + ", not '" + text + "'");
            }
        }
    }

    record Option(String id, String label) {}
}
