package org.vesselight.ui.series.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.vesselight.workbench.CaseOpener;
import org.vesselight.workbench.Dialogs;
import org.vesselight.workbench.Services;

/** The items of File > Open Recent. */
public final class RecentMenu extends ContributionItem {
    @Override
    public boolean isDynamic() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    public void fill(Menu menu, int index) {
        RecentPaths recent = Services.get(RecentPaths.class);
        List<Path> paths = recent.paths().get();
        int at = index < 0 ? menu.getItemCount() : index;
        for (Path path : paths) {
            MenuItem item = new MenuItem(menu, SWT.PUSH, at++);
            item.setText(Dialogs.literal(path.toString()));
            item.addListener(
                    SWT.Selection, event -> Services.get(CaseOpener.class).browse(path));
        }
        if (!paths.isEmpty()) {
            new MenuItem(menu, SWT.SEPARATOR, at++);
        }
        MenuItem clear = new MenuItem(menu, SWT.PUSH, at);
        clear.setText(paths.isEmpty() ? "Nothing Opened Yet" : "&Clear List");
        clear.setEnabled(!paths.isEmpty());
        clear.addListener(SWT.Selection, event -> recent.clear());
    }
}
