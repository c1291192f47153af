package org.vesselight.ui.grading.internal;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.vesselight.volume.BadInputException;
import org.vesselight.volume.Progress;
import org.vesselight.workbench.Dialogs;

/** A page of the study wizard. It is complete when {@link #check} passes. */
abstract class StudyPage extends WizardPage {
    private static final int TICKS = 1000;

    StudyPage(String title, String description) {
        super(title);
        setTitle(title);
        setDescription(description);
        setPageComplete(false);
    }

    abstract void fill(Composite page);

    /** @throws BadInputException with what the designer has to change */
    abstract void check();

    @Override
    @NonNullByDefault({})
    public final void createControl(Composite parent) {
        Composite page = Forms.page(parent);
        setControl(page);
        fill(page);
        setPageComplete(Forms.problemOf(this::check).isEmpty());
    }

    final void changed() {
        Optional<String> problem = Forms.problemOf(this::check);
        setPageComplete(problem.isEmpty());
        setErrorMessage(Forms.message(problem));
    }

    /** Runs work off the UI thread, under the wizard's progress bar. Empty if it was cancelled or failed, which the page then says. */
    final <@NonNull T> Optional<T> await(Function<Progress, T> work) {
        List<T> result = new ArrayList<>();
        setErrorMessage(null);
        try {
            getContainer().run(true, true, monitor -> result.add(work.apply(progressOf(monitor))));
        } catch (InvocationTargetException e) {
            if (!(e.getTargetException() instanceof CancellationException)) {
                setErrorMessage(Dialogs.literal(Dialogs.describe(e.getTargetException())));
            }
        } catch (InterruptedException e) {
            return Optional.empty();
        }
        return result.stream().findFirst();
    }

    private static Progress progressOf(IProgressMonitor monitor) {
        monitor.beginTask("", TICKS);
        return new Progress() {
            private int done;

            @Override
            public synchronized void report(double fraction, String activity) {
                int ticks = (int) (fraction * TICKS);
                if (ticks > done) {
                    monitor.subTask(activity);
                    monitor.worked(ticks - done);
                    done = ticks;
                }
            }

            @Override
            public boolean isCancelled() {
                return monitor.isCanceled();
            }
        };
    }
}
