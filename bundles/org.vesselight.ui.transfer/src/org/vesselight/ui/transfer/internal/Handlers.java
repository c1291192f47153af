package org.vesselight.ui.transfer.internal;

import java.util.function.Consumer;
import org.eclipse.core.commands.IHandler;
import org.eclipse.ui.ISources;
import org.eclipse.ui.services.IEvaluationService;
import org.vesselight.workbench.Services;

/** Keeps tool buttons in step with their handlers. */
public final class Handlers {
    private Handlers() {}

    /** Unless it is asked to, the workbench looks at a handler again only when the active view changes. */
    public static void enable(IHandler handler, Consumer<Boolean> setEnabled, boolean enabled) {
        if (handler.isEnabled() != enabled) {
            setEnabled.accept(enabled);
            Services.get(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_PART_ID_NAME);
        }
    }
}
