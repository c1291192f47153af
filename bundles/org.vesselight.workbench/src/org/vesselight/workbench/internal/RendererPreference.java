package org.vesselight.workbench.internal;

import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.vesselight.render.Renderers;
import org.vesselight.workbench.Services;

/** The user's choice of renderer, kept across restarts. */
final class RendererPreference {
    private static final String KEY = "renderer";

    private RendererPreference() {}

    /** A renderer whose bundle has gone leaves the automatic choice. */
    static void restore() {
        Renderers renderers = Services.get(Renderers.class);
        renderers.prefer(Optional.of(node().get(KEY, "")).filter(renderers.ids()::contains));
    }

    static void set(Optional<String> id) {
        node().put(KEY, id.orElse(""));
        restore();
        try {
            node().flush();
        } catch (BackingStoreException e) {
            ILog.of(RendererPreference.class).error("The choice of renderer could not be stored", e);
        }
    }

    private static IEclipsePreferences node() {
        return InstanceScope.INSTANCE.getNode("org.vesselight.workbench");
    }
}
