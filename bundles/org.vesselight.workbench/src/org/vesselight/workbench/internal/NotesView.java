package org.vesselight.workbench.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.ModelView;
import org.vesselight.workbench.Styles;

/** Free text that is saved with the case. */
public final class NotesView extends ModelView {
    @Override
    protected void createContent(Composite parent, CaseModel model) {
        GridLayoutFactory.swtDefaults().applyTo(parent);
        Label hint = new Label(parent, SWT.WRAP);
        hint.setText("Notes are kept in the case file (File > Save Case).");
        Styles.FAINT.applyTo(hint);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(hint);
        Text text = new Text(parent, SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        text.setData("name", "notes");
        GridDataFactory.fillDefaults().grab(true, true).applyTo(text);
        Runnable refresh = () -> {
            text.setEnabled(model.volume().isPresent());
            if (!text.getText().equals(model.notes().get())) {
                text.setText(model.notes().get());
            }
        };
        refresh.run();
        model.notes().onChange(text, refresh);
        model.openVolume().onChange(text, refresh);
        text.addModifyListener(event -> model.notes().set(text.getText()));
    }
}
