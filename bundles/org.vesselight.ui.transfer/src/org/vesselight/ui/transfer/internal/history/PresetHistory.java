package org.vesselight.ui.transfer.internal.history;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vesselight.transfer.Estimate;
import org.vesselight.transfer.Preset;
import org.vesselight.transfer.Settings;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Property;

/** The service that can undo each change to the open case's preset and estimate, whoever made it. For the UI thread. */
@Component(service = PresetHistory.class)
public final class PresetHistory {
    static final int BACK = -1;
    static final int FORWARD = 1;

    private record State(Preset preset, Optional<Estimate> estimate, Settings settings) {}

    private final CaseModel model;
    private final Property<Long> revision = new Property<>(0L);
    private UndoStack<State> stack;
    private @Nullable Object gesture;
    private boolean restoring;

    @Activate
    public PresetHistory(@Reference CaseModel model) {
        this.model = model;
        stack = new UndoStack<>(state(model));
        model.openVolume().onChange(() -> {
            stack = new UndoStack<>(state(model));
            changed();
        });
        model.preset().onChange(this::record);
        model.estimate().onChange(this::record);
    }

    /** Changes the preset. Changes in a row that pass the same gesture object are undone together. */
    public void edit(Object partOf, UnaryOperator<Preset> change) {
        gesture = partOf;
        try {
            model.preset().update(change);
        } finally {
            gesture = null;
        }
    }

    /** Changes whenever the steps do. */
    Property<Long> revision() {
        return revision;
    }

    /** What a step in this direction would change, if there is one. */
    Optional<String> label(int direction) {
        return stack.beside(direction).map(other -> difference(stack.current(), other));
    }

    void step(int direction) {
        stack.step(direction);
        State state = stack.current();
        restoring = true;
        state.estimate()
                .filter(made -> !state.estimate().equals(model.estimate().get())
                        || !state.settings().equals(model.methodSettings().get()))
                .ifPresent(made -> model.apply(made, state.settings()));
        model.preset().set(state.preset());
        restoring = false;
        changed();
    }

    private void record() {
        if (!restoring) {
            Object partOf = gesture;
            stack.record(state(model), partOf == null ? new Object() : partOf);
            changed();
        }
    }

    private void changed() {
        revision.update(number -> number + 1);
    }

    private static State state(CaseModel model) {
        return new State(
                model.preset().get(),
                model.estimate().get(),
                model.methodSettings().get());
    }

    private static String difference(State one, State other) {
        if (!one.estimate().equals(other.estimate())) {
            return "Estimate";
        }
        Preset first = one.preset();
        Preset second = other.preset();
        if (!first.function().equals(second.function())) {
            return first.function().opacity().equals(second.function().opacity()) ? "Colours" : "Transfer Function";
        }
        if (first.mode() != second.mode()) {
            return "Render Mode";
        }
        if (!first.lighting().equals(second.lighting())) {
            return "Lighting";
        }
        return first.unitDistanceMm() != second.unitDistanceMm() ? "Unit Distance" : "Preset";
    }
}
