package org.vesselight.workbench;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.swt.widgets.Widget;

/** An observable, immutable value. Read it on any thread; set it on the UI thread, where the listeners then run. */
public final class Property<@NonNull T> {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile T value;

    public Property(T initial) {
        value = initial;
    }

    public T get() {
        return value;
    }

    /** Does nothing if the value is equal. A listener that throws is logged, and the others still run. */
    public void set(T changed) {
        stage(changed).run();
    }

    public void update(UnaryOperator<T> change) {
        set(change.apply(value));
    }

    /** Calls the listener after each change, until the owner is disposed. */
    public void onChange(Widget owner, Runnable listener) {
        listeners.add(listener);
        owner.addDisposeListener(event -> listeners.remove(listener));
    }

    /** Calls the listener after each change for as long as the workbench runs; for services. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Sets the value and returns the telling of it, so that several can change before any listener looks. */
    Runnable stage(T changed) {
        boolean differs = !value.equals(changed);
        value = changed;
        return () -> {
            if (differs) {
                listeners.forEach(listener -> SafeRunner.run(listener::run));
            }
        };
    }
}
