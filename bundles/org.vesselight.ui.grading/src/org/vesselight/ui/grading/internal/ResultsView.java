package org.vesselight.ui.grading.internal;

import org.eclipse.swt.widgets.Composite;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.ModelView;

/** The statistics of the open study or table. */
public final class ResultsView extends ModelView {
    static final String ID = "org.vesselight.views.results";

    @Override
    protected void createContent(Composite parent, CaseModel caseModel) {
        new ResultsPanel(parent, service(StudyModel.class));
    }
}
