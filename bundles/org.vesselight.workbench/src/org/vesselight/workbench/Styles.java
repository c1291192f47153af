package org.vesselight.workbench;

import java.util.Locale;
import org.eclipse.e4.ui.services.IStylingEngine;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Looks for labels. The theme overrides colours and fonts that are set on a widget, so they come from its CSS. */
public enum Styles {
    PLAIN,
    TITLE,
    HEADING,
    FAINT,
    GOOD,
    WARNING,
    BAD;

    public void applyTo(Widget widget) {
        PlatformUI.getWorkbench()
                .getService(IStylingEngine.class)
                .setClassname(widget, "vesselight-" + name().toLowerCase(Locale.ROOT));
    }
}
