package org.vesselight.workbench.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.vesselight.workbench.Perspectives;

/** Four folders, which the views' own bundles fill. */
public final class TuningPerspective implements IPerspectiveFactory {
    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorAreaVisible(false);
        String main = Perspectives.MAIN_FOLDER;
        layout.createFolder(main, IPageLayout.LEFT, 0.95f, layout.getEditorArea());
        lead(layout.createFolder(Perspectives.RIGHT_FOLDER, IPageLayout.RIGHT, 0.79f, main), "slices");
        lead(layout.createFolder(Perspectives.BOTTOM_FOLDER, IPageLayout.BOTTOM, 0.66f, main), "transfer");
        lead(layout.createFolder(Perspectives.LEFT_FOLDER, IPageLayout.LEFT, 0.29f, main), "estimation");
    }

    /** Extensions arrive in no fixed order, so the tab in front is named here, if its bundle is installed. */
    private static void lead(IFolderLayout folder, String view) {
        String id = "org.vesselight.views." + view;
        if (PlatformUI.getWorkbench().getViewRegistry().find(id) != null) {
            folder.addView(id);
        }
    }
}
