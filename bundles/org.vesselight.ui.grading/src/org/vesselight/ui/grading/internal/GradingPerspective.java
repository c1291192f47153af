package org.vesselight.ui.grading.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.vesselight.workbench.Perspectives;

/** The study's state beside its results. */
public final class GradingPerspective implements IPerspectiveFactory {
    static final String ID = "org.vesselight.perspective.grading";

    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorAreaVisible(false);
        layout.createFolder(Perspectives.MAIN_FOLDER + ".grading", IPageLayout.LEFT, 0.95f, layout.getEditorArea())
                .addView(ResultsView.ID);
        layout.createFolder(
                        Perspectives.LEFT_FOLDER + ".grading",
                        IPageLayout.LEFT,
                        0.33f,
                        Perspectives.MAIN_FOLDER + ".grading")
                .addView(StudyView.ID);
    }
}
