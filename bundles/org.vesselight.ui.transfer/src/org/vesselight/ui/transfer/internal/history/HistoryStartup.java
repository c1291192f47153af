package org.vesselight.ui.transfer.internal.history;

import org.eclipse.ui.IStartup;
import org.vesselight.workbench.Services;
import org.vesselight.workbench.UiThread;

/** Starts the history with the workbench, so that it also records while the editor is closed. */
public final class HistoryStartup implements IStartup {
    @Override
    public void earlyStartup() {
        UiThread.later(() -> Services.get(PresetHistory.class));
    }
}
