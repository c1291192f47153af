package org.vesselight.workbench.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.vesselight.volume.UserFolder;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.Icons;

public final class AboutHandler extends AbstractHandler {
    private static final String TEXT = """
            Vesselight %d.%d.%d (build %s)
            A workstation for MR angiography.
            For research use; not a medical device.

            Settings and extensions: %s
            Log: %s

            THIRD-PARTY-NOTICES.md in the installation folder lists the libraries and their licences.""";

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        Version version = FrameworkUtil.getBundle(getClass()).getVersion();
        String text = TEXT.formatted(
                version.getMajor(),
                version.getMinor(),
                version.getMicro(),
                version.getQualifier(),
                UserFolder.path(),
                Platform.getLogFileLocation().toOSString());
        new MessageDialog(
                Dialogs.shell(), "About Vesselight", null, Dialogs.literal(text), MessageDialog.NONE, 0, "Close") {
            @Override
            public Image getImage() {
                return Icons.image(getShell(), AboutHandler.class, "vesselight-64");
            }
        }.open();
        return null;
    }
}
