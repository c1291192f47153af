package org.vesselight.workbench.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.vesselight.workbench.Perspectives;

/** Empty folders; the views' own bundles fill them. */
public final class LoadingPerspective implements IPerspectiveFactory {
    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorAreaVisible(false);
        layout.createFolder(Perspectives.MAIN_FOLDER, IPageLayout.LEFT, 0.95f, layout.getEditorArea());
        layout.createFolder(Perspectives.RIGHT_FOLDER, IPageLayout.RIGHT, 0.6f, Perspectives.MAIN_FOLDER);
    }
}
