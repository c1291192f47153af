package org.vesselight.workbench.internal;

import java.util.StringJoiner;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.vesselight.workbench.CaseModel;
import org.vesselight.workbench.Services;

/** The window's size, trim and title. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final String NAME = "Vesselight";
    private static final Point LARGEST_FIRST_SIZE = new Point(1920, 1200);

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(
                new Point(Math.min(screen.width, LARGEST_FIRST_SIZE.x), Math.min(screen.height, LARGEST_FIRST_SIZE.y)));
        configurer.setTitle(NAME);
        configurer.setShowPerspectiveBar(true);
        configurer.setShowProgressIndicator(true);
    }

    @Override
    public void postWindowOpen() {
        Shell shell = getWindowConfigurer().getWindow().getShell();
        CaseModel model = Services.get(CaseModel.class);
        // Created now, so that every CasePart is listening before the first case opens.
        Services.get(CaseDocument.class);
        Runnable retitle = () -> {
            StringJoiner title = new StringJoiner(" – ");
            model.caseFile()
                    .get()
                    .ifPresent(file -> title.add(file.getFileName().toString()));
            model.openVolume().get().ifPresent(loaded -> title.add(loaded.info().description()));
            shell.setText(title.add(NAME).toString());
        };
        retitle.run();
        model.openVolume().onChange(shell, retitle);
        model.caseFile().onChange(shell, retitle);
    }

    @Override
    public boolean preWindowShellClose() {
        return Services.get(CaseDocument.class).mayLeave();
    }
}
