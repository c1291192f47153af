package org.vesselight.ui.transfer.internal.history;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.vesselight.ui.transfer.internal.Handlers;
import org.vesselight.workbench.Services;

/** Undo and Redo. */
public abstract class StepHandler extends AbstractHandler {
    public static final class Undo extends StepHandler {
        public Undo() {
            super(PresetHistory.BACK);
        }
    }

    public static final class Redo extends StepHandler {
        public Redo() {
            super(PresetHistory.FORWARD);
        }
    }

    private final PresetHistory history = Services.get(PresetHistory.class);
    private final int direction;

    StepHandler(int direction) {
        this.direction = direction;
        setBaseEnabled(history.label(direction).isPresent());
        history.revision()
                .onChange(() -> Handlers.enable(
                        this, this::setBaseEnabled, history.label(direction).isPresent()));
    }

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        // Someone who is writing notes means their text, and would not notice the picture change beside it.
        boolean writing = event.getTrigger() instanceof Event key
                && key.type == SWT.KeyDown
                && (key.widget instanceof StyledText
                        || key.widget instanceof Text text && (text.getStyle() & SWT.MULTI) != 0);
        if (!writing) {
            history.step(direction);
        }
        return null;
    }
}
