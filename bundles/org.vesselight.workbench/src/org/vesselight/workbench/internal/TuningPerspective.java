package org.vesselight.workbench.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.vesselight.workbench.Perspectives;

/** Empty folders; the views' own bundles fill them. */
public final class TuningPerspective implements IPerspectiveFactory {
    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorAreaVisible(false);
        layout.createFolder(Perspectives.MAIN_FOLDER, IPageLayout.LEFT, 0.95f, layout.getEditorArea());
        layout.createFolder(Perspectives.RIGHT_FOLDER, IPageLayout.RIGHT, 0.79f, Perspectives.MAIN_FOLDER);
        layout.createFolder(Perspectives.BOTTOM_FOLDER, IPageLayout.BOTTOM, 0.66f, Perspectives.MAIN_FOLDER);
        layout.createFolder(Perspectives.LEFT_FOLDER, IPageLayout.LEFT, 0.29f, Perspectives.MAIN_FOLDER);
    }
}
