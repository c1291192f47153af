package org.vesselight.ui.transfer.internal.editor;

import org.eclipse.core.commands.ExecutionEvent;
import org.vesselight.ui.transfer.internal.CaseHandler;
import org.vesselight.volume.Volume;
import org.vesselight.workbench.CaseModel;

/** Returns to the estimate's preset. */
public final class ResetHandler extends CaseHandler {
    @Override
    protected void run(CaseModel model, Volume volume, ExecutionEvent event) {
        model.estimate()
                .get()
                .ifPresent(
                        estimate -> model.apply(estimate, model.methodSettings().get()));
    }
}
