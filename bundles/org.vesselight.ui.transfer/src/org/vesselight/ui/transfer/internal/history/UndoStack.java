package org.vesselight.ui.transfer.internal.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;

/** States in the order they were reached. Changes that belong to one gesture make one step. */
final class UndoStack<@NonNull T> {
    static final int MOST_STEPS = 200;

    private final List<T> states = new ArrayList<>();
    private int at;
    private Object lastGesture = new Object();

    UndoStack(T first) {
        states.add(first);
    }

    void record(T state, Object gesture) {
        if (state.equals(current())) {
            return;
        }
        if (gesture == lastGesture) {
            at--;
        }
        states.subList(at + 1, states.size()).clear();
        if (state.equals(current())) {
            // The gesture is back where it began, so there is nothing of it to undo.
            lastGesture = new Object();
            return;
        }
        states.add(state);
        if (states.size() > MOST_STEPS + 1) {
            states.remove(0);
        }
        at = states.size() - 1;
        lastGesture = gesture;
    }

    T current() {
        return states.get(at);
    }

    /** The state one step back (-1) or forward (1). */
    Optional<T> beside(int direction) {
        int index = at + direction;
        return index >= 0 && index < states.size() ? Optional.of(states.get(index)) : Optional.empty();
    }

    void step(int direction) {
        at = Math.max(0, Math.min(states.size() - 1, at + direction));
        lastGesture = new Object();
    }
}
