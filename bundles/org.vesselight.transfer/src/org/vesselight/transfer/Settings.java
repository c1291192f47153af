package org.vesselight.transfer;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vesselight.volume.BadInputException;

/** Values for a method's parameters, as text by parameter id. A parameter without one takes its default. */
public record Settings(Map<String, String> values) {
    public static final Settings DEFAULTS = new Settings(Map.of());

    public Settings {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    public Settings with(String id, String text) {
        Map<String, String> changed = new TreeMap<>(values);
        changed.put(id, text);
        return new Settings(changed);
    }

    /** @throws BadInputException if the value is not one that the parameter allows */
    public String text(Parameter parameter) {
        String text = values.getOrDefault(parameter.id(), parameter.defaultText());
        parameter.validate(text);
        return text;
    }

    public double number(Parameter.Numeric parameter) {
        return parameter.parse(text(parameter));
    }

    /** @throws BadInputException if a value is wrong, or belongs to none of the parameters */
    public void validate(List<Parameter> parameters) {
        List<String> ids = parameters.stream().map(Parameter::id).toList();
        for (String id : values.keySet()) {
            if (!ids.contains(id)) {
                throw new BadInputException("There is no parameter '" + id + "'; the method has "
                        + (ids.isEmpty() ? "none" : String.join(", ", ids)));
            }
        }
        parameters.forEach(this::text);
    }
}
