package org.vesselight.ui.transfer.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.vesselight.volume.Volume;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Services;

/** A command that needs an open volume. */
public abstract class CaseHandler extends AbstractHandler {
    private final CaseModel model = Services.get(CaseModel.class);

    protected CaseHandler() {
        setBaseEnabled(model.volume().isPresent());
        model.openVolume()
                .onChange(() -> Handlers.enable(
                        this, this::setBaseEnabled, model.volume().isPresent()));
    }

    protected abstract void run(CaseModel opened, Volume volume, ExecutionEvent event);

    @Override
    @NonNullByDefault({})
    public final Object execute(ExecutionEvent event) {
        model.volume().ifPresent(volume -> run(model, volume, event));
        return null;
    }
}
