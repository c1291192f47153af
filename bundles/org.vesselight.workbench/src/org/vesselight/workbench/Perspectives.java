package org.vesselight.workbench;

import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.WorkbenchException;

/** The built-in perspectives, and the folders in them that a {@code perspectiveExtension} can stack a view on. */
public final class Perspectives {
    public static final String LOADING = "org.vesselight.perspective.loading";
    public static final String TUNING = "org.vesselight.perspective.tuning";

    /** The large area of either. */
    public static final String MAIN_FOLDER = "org.vesselight.folder.main";

    /** The column on the right of either. */
    public static final String RIGHT_FOLDER = "org.vesselight.folder.right";

    /** Tuning's narrow column of forms. */
    public static final String LEFT_FOLDER = "org.vesselight.folder.left";

    /** Tuning's wide strip of plots and tables. */
    public static final String BOTTOM_FOLDER = "org.vesselight.folder.bottom";

    private Perspectives() {}

    public static void show(String id) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        try {
            workbench.showPerspective(id, workbench.getWorkbenchWindows()[0]);
        } catch (WorkbenchException e) {
            ILog.of(Perspectives.class).error("Could not show " + id, e);
        }
    }
}
