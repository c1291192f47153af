package org.vesselight.ui.transfer.internal.history;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class UndoStackTest {
    private final UndoStack<Integer> stack = new UndoStack<>(0);
    private final Object drag = new Object();

    @Test
    void aGestureIsOneStep() {
        List.of(1, 2, 3).forEach(state -> stack.record(state, drag));
        assertEquals(Optional.of(0), stack.beside(-1));
        stack.step(-1);
        assertEquals(Optional.of(3), stack.beside(1));
    }

    @Test
    void aGestureThatReturnsLeavesNoStepAndCanGoOn() {
        List.of(1, 0).forEach(state -> stack.record(state, drag));
        assertEquals(Optional.empty(), stack.beside(-1));
        stack.record(5, drag);
        assertEquals(Optional.of(0), stack.beside(-1));
    }

    @Test
    void aChangeAfterAnUndoReplacesWhatWasUndone() {
        stack.record(1, new Object());
        stack.record(2, drag);
        stack.step(-1);
        stack.record(3, drag);
        assertEquals(List.of(Optional.of(1), Optional.empty()), List.of(stack.beside(-1), stack.beside(1)));
    }

    @Test
    void forgetsTheOldestSteps() {
        for (int state = 1; state <= UndoStack.MOST_STEPS + 7; state++) {
            stack.record(state, new Object());
        }
        while (stack.beside(-1).isPresent()) {
            stack.step(-1);
        }
        assertEquals(7, stack.current());
    }
}
