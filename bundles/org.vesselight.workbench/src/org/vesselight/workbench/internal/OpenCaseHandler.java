package org.vesselight.workbench.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Perspectives;
import org.vesselight.workbench.Services;

/** The File menu's commands that work on the open case. */
public final class OpenCaseHandler extends AbstractHandler {
    private final CaseModel model = Services.get(CaseModel.class);

    public OpenCaseHandler() {
        setBaseEnabled(model.volume().isPresent());
        model.openVolume().onChange(() -> setBaseEnabled(model.volume().isPresent()));
    }

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        CaseDocument document = Services.get(CaseDocument.class);
        String id = event.getCommand().getId();
        switch (id.substring(id.lastIndexOf('.') + 1)) {
            case "saveCase" -> document.save();
            case "saveCaseAs" -> document.saveAs();
            case "closeCase" -> close(document);
            default -> throw new IllegalArgumentException(id);
        }
        return null;
    }

    private void close(CaseDocument document) {
        if (document.mayLeave()) {
            model.close();
            Perspectives.show(Perspectives.LOADING);
        }
    }
}
