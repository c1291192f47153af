package org.vesselight.ui.estimation.internal;

import org.eclipse.swt.widgets.Composite;
import org.vesselight.transfer.TransferMethods;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.ModelView;

/** The choice of method, and what it made of the open scan. */
public final class EstimationView extends ModelView {
    @Override
    protected void createContent(Composite parent, CaseModel model) {
        new EstimationPanel(parent, model, service(TransferMethods.class));
    }
}
