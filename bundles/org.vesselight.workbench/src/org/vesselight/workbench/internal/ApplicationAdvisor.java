package org.vesselight.workbench.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.vesselight.workbench.CaseOpener;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.Perspectives;
import org.vesselight.workbench.Services;
import org.vesselight.workbench.UiThread;

/** What happens as the workbench starts and stops. */
final class ApplicationAdvisor extends WorkbenchAdvisor {
    private final List<String> arguments;
    private final List<String> extensionProblems;

    ApplicationAdvisor(List<String> arguments, List<String> extensionProblems) {
        this.arguments = arguments;
        this.extensionProblems = extensionProblems;
    }

    @Override
    @NonNullByDefault({})
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspectives.LOADING;
    }

    @Override
    @NonNullByDefault({})
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        RendererPreference.restore();
        Perspectives.show(Perspectives.LOADING);
        if (arguments.equals(List.of("demo"))) {
            Services.get(CaseOpener.class).openDemo();
        } else if (!arguments.isEmpty() && !arguments.get(0).startsWith("-")) {
            Services.get(CaseOpener.class).open(Path.of(arguments.get(0)));
        }
        if (!extensionProblems.isEmpty()) {
            UiThread.later(() -> Dialogs.error("Extensions", String.join("\n\n", extensionProblems)));
        }
    }
}
