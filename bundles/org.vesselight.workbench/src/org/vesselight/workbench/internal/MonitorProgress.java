package org.vesselight.workbench.internal;

import org.eclipse.core.runtime.IProgressMonitor;
import org.vesselight.volume.Progress;

/** Shows a {@link Progress} in an Eclipse job's monitor. */
public final class MonitorProgress implements Progress {
    private static final int TICKS = 100;

    private final IProgressMonitor monitor;
    private int ticksShown;
    private String activityShown = "";

    public MonitorProgress(IProgressMonitor monitor, String task) {
        this.monitor = monitor;
        monitor.beginTask(task, TICKS);
    }

    @Override
    public synchronized void report(double fraction, String activity) {
        int ticks = (int) (fraction * TICKS);
        if (ticks > ticksShown) {
            monitor.worked(ticks - ticksShown);
            ticksShown = ticks;
        }
        if (!activity.equals(activityShown)) {
            monitor.subTask(activity);
            activityShown = activity;
        }
    }

    @Override
    public boolean isCancelled() {
        return monitor.isCanceled();
    }
}
