package org.vesselight.workbench;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Widget;
import org.vesselight.volume.Progress;
import org.vesselight.workbench.internal.MonitorProgress;

/** Background work of one kind, in which the newest request wins. Use it from the UI thread. */
public final class LatestJob {
    /** The family of all these jobs, for {@code Job.getJobManager().find}. */
    public static final Object FAMILY = new Object();

    private final String name;
    private final boolean quiet;
    private final Property<Boolean> running = new Property<>(false);
    private @Nullable Job current;

    private LatestJob(String name, boolean quiet) {
        this.name = name;
        this.quiet = quiet;
    }

    /** Work that shows its progress, with a cancel button, in the status line. */
    public static LatestJob visible(String name) {
        return new LatestJob(name, false);
    }

    /** Short or frequent work, such as a thumbnail. */
    public static LatestJob quiet(String name) {
        return new LatestJob(name, true);
    }

    /** Cancels the work when the owner is disposed, so that no result reaches a dead widget. */
    public LatestJob ownedBy(Widget owner) {
        owner.addDisposeListener(event -> cancel());
        return this;
    }

    public Property<Boolean> running() {
        return running;
    }

    /** Like the other {@code submit}, with a failure shown in a dialog. */
    public <@NonNull T> void submit(Function<Progress, T> work, Consumer<T> done) {
        submit(work, done, message -> Dialogs.error(name, message));
    }

    /** Cancels earlier work and starts this. Unless it is cancelled in turn, one consumer gets called on the UI thread. */
    public <@NonNull T> void submit(Function<Progress, T> work, Consumer<T> done, Consumer<String> failed) {
        Job earlier = current;
        if (earlier != null) {
            earlier.cancel();
        }
        Job job = new Work(progress -> {
            try {
                T result = work.apply(progress);
                progress.checkCancelled();
                return () -> done.accept(result);
            } catch (CancellationException e) {
                return () -> {};
            } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
                String message = Dialogs.describe(e);
                return () -> failed.accept(message);
            }
        });
        current = job;
        running.set(true);
        job.schedule();
    }

    public void cancel() {
        Job job = current;
        current = null;
        if (job != null) {
            job.cancel();
        }
        running.set(false);
    }

    private final class Work extends Job {
        private final Function<Progress, Runnable> work;

        Work(Function<Progress, Runnable> work) {
            super(name);
            this.work = work;
            setSystem(quiet);
            setPriority(INTERACTIVE);
        }

        @Override
        @NonNullByDefault({})
        protected IStatus run(IProgressMonitor monitor) {
            Runnable outcome = work.apply(new MonitorProgress(monitor, name));
            UiThread.later(() -> {
                if (current == this) {
                    current = null;
                    running.set(false);
                    outcome.run();
                }
            });
            return Status.OK_STATUS;
        }

        @Override
        public boolean belongsTo(@Nullable Object family) {
            return family == FAMILY;
        }
    }
}
