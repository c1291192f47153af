package org.vesselight.workbench;

import com.google.gson.JsonObject;
import java.util.Optional;
import org.vesselight.text.JsonValue;

/**
 * A bundle's own section of a saved case. Register it as a Declarative Services component, and keep its state there
 * and not in a view, since the view may be closed. Called on the UI thread.
 */
public interface CasePart {
    /** The section's key in the file. */
    String id();

    /** Empty if the user has done nothing here. It changes only when the user does, since it marks the case unsaved. */
    Optional<JsonObject> save();

    /**
     * Takes up a section after its volume has opened. {@link #save} gives it back from now on, even while slow work
     * that it started is still running.
     *
     * @throws IllegalArgumentException if the section is faulty
     */
    void restore(JsonValue section);
}
