package org.vesselight.workbench;

import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.ui.PlatformUI;

/** OSGi services for what Eclipse creates itself: views, handlers and wizards. */
public final class Services {
    private Services() {}

    public static <@NonNull T> T get(Class<T> type) {
        Object service = PlatformUI.getWorkbench().getService(type);
        if (service == null) {
            throw new IllegalStateException("No bundle provides " + type.getName());
        }
        return type.cast(service);
    }
}
