package org.vesselight.workbench.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.PlatformUI;
import org.vesselight.workbench.CaseOpener;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.Services;

/** The File menu's commands that need no open case. */
public final class FileHandler extends AbstractHandler {
    private static final Dialogs.FileType ANY_FILE = new Dialogs.FileType("All files", "*");

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        CaseOpener opener = Services.get(CaseOpener.class);
        String id = event.getCommand().getId();
        switch (id.substring(id.lastIndexOf('.') + 1)) {
            case "openFolder" -> Dialogs.chooseFolder("Open Folder").ifPresent(opener::browse);
            case "openFile" ->
                Dialogs.chooseFile("Open File or Case", ANY_FILE, CaseDocument.FILE_TYPE)
                        .ifPresent(opener::browse);
            case "openDemo" -> opener.openDemo();
            case "exit" -> exit();
            default -> throw new IllegalArgumentException(id);
        }
        return null;
    }

    private static void exit() {
        if (Services.get(CaseDocument.class).mayLeave()) {
            PlatformUI.getWorkbench().close();
        }
    }
}
