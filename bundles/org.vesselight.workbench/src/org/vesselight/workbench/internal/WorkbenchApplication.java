package org.vesselight.workbench.internal;

import java.io.IOException;
import java.net.URL;
import java.util.List;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.vesselight.extensions.Extensions;

/** Starts the workbench. Its one optional argument is a path to open, or {@code demo}. */
public final class WorkbenchApplication implements IApplication {
    @Override
    @NonNullByDefault({})
    public Object start(IApplicationContext context) throws IOException {
        List<String> problems =
                Extensions.install(FrameworkUtil.getBundle(getClass()).getBundleContext());
        List<String> arguments = List.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
        styleGtk();
        Display.setAppName("Vesselight");
        Display display = PlatformUI.createDisplay();
        try {
            PlatformUI.createAndRunWorkbench(display, new ApplicationAdvisor(arguments, problems));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    /** SWT reads this file once, as the display is created, and only on GTK. */
    private void styleGtk() throws IOException {
        URL sheet = FileLocator.toFileURL(FrameworkUtil.getBundle(getClass()).getEntry("css/gtk.css"));
        System.getProperties().putIfAbsent("org.eclipse.swt.internal.gtk.cssFile", sheet.getPath());
    }

    @Override
    public void stop() {
        // The user closes the window.
    }
}
