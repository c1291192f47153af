package org.vesselight.ui.series.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.vesselight.workbench.CaseOpener;
import org.vesselight.workbench.Services;
import org.vesselight.workbench.UiThread;

/** Starts what must work in every perspective, with the browser closed too: the recent list, and dropping files. */
public final class Startup implements IStartup {
    @Override
    public void earlyStartup() {
        UiThread.later(() -> {
            Services.get(RecentPaths.class);
            for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
                acceptDrops(window.getShell());
            }
        });
    }

    private static void acceptDrops(Shell shell) {
        DropTarget target = new DropTarget(shell, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new Drops());
    }

    /** Several files stand for the folder that holds them all. */
    private static Optional<Path> commonPath(String[] names) {
        Path common = Path.of(names[0]);
        for (String name : names) {
            while (common != null && !Path.of(name).startsWith(common)) {
                common = common.getParent();
            }
        }
        return common == null ? Optional.empty() : Optional.of(common);
    }

    /** Only ever a copy: after a move, the file manager would delete the files. */
    @NonNullByDefault({})
    private static final class Drops extends DropTargetAdapter {
        @Override
        public void dragEnter(DropTargetEvent event) {
            event.detail = DND.DROP_COPY;
        }

        @Override
        public void dragOperationChanged(DropTargetEvent event) {
            event.detail = DND.DROP_COPY;
        }

        @Override
        public void drop(DropTargetEvent event) {
            if (event.data instanceof String[] names && names.length > 0) {
                commonPath(names).ifPresent(Services.get(CaseOpener.class)::browse);
            }
        }
    }
}
