package org.vesselight.vessels;

import java.util.ArrayList;
import java.util.List;

/** One of a fixed set of options. */
public interface Labelled {
    /** The name in files and on the command line. */
    String id();

    /** The name in the workbench. */
    String label();

    /** @throws IllegalArgumentException if there is none, with the ids that there are */
    static <T extends Labelled> T withId(Class<T> options, String id) {
        List<String> ids = new ArrayList<>();
        for (T option : options.getEnumConstants()) {
            if (option.id().equalsIgnoreCase(id)) {
                return option;
            }
            ids.add(option.id());
        }
        throw new IllegalArgumentException("'" + id + "' is not one of " + String.join(", ", ids));
    }
}
