package org.vesselight.ui.grading.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.vesselight.workbench.UiThread;

/**
 * Keeps every window but one off the screen, and the workbench's shortcuts off, for as long as that one lives. Blinding
 * then holds whatever views other bundles add, and whatever dialog a background job opens.
 */
final class Blind {
    private static final int SHRINK_PX = 40;
    private static final int RESIZING_MS = 300;

    private Blind() {}

    /** In a window that was hidden while maximised, GTK draws no new table rows until its size has really changed. */
    private static void maximiseAfresh(Shell shell) {
        Point size = shell.getSize();
        shell.setMaximized(false);
        shell.setSize(size.x - SHRINK_PX, size.y - SHRINK_PX);
        shell.getDisplay().timerExec(RESIZING_MS, () -> {
            if (!shell.isDisposed()) {
                shell.setMaximized(true);
            }
        });
    }

    static void allBut(Shell kept) {
        Display display = kept.getDisplay();
        IBindingService bindings = PlatformUI.getWorkbench().getService(IBindingService.class);
        boolean hadShortcuts = bindings.isKeyFilterEnabled();
        bindings.setKeyFilterEnabled(false);
        Set<Shell> hidden = new LinkedHashSet<>();
        Set<Shell> maximised = new LinkedHashSet<>();
        Runnable hideOthers = () -> {
            List<Shell> others = Stream.of(display.getShells())
                    .filter(shell -> shell != kept && shell.getVisible())
                    .toList();
            hidden.addAll(others);
            others.stream().filter(Shell::getMaximized).forEach(maximised::add);
            others.forEach(shell -> shell.setVisible(false));
        };
        Listener newcomer = event -> {
            if (event.widget instanceof Shell shell && shell != kept) {
                shell.setAlpha(0);
                UiThread.later(() -> {
                    if (!kept.isDisposed()) {
                        hideOthers.run();
                        kept.forceActive();
                    }
                    if (!shell.isDisposed()) {
                        shell.setAlpha(255);
                    }
                });
            }
        };
        hideOthers.run();
        display.addFilter(SWT.Show, newcomer);
        kept.addListener(SWT.Dispose, event -> {
            display.removeFilter(SWT.Show, newcomer);
            bindings.setKeyFilterEnabled(hadShortcuts);
            UiThread.later(() -> hidden.stream()
                    .filter(shell -> !shell.isDisposed())
                    .forEach(shell -> {
                        shell.setVisible(true);
                        if (maximised.contains(shell) && "gtk".equals(SWT.getPlatform())) {
                            maximiseAfresh(shell);
                        }
                        shell.forceActive();
                    }));
        });
    }
}
