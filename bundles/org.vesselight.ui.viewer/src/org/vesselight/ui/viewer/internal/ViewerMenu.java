package org.vesselight.ui.viewer.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.vesselight.workbench.Services;

/** The viewing entries of the View menu. */
public class ViewerMenu extends CompoundContributionItem {
    private static final List<ViewerAction> EXPORTS = List.of(ViewerAction.PICTURE, ViewerAction.ORBIT);
    private static final List<ViewerAction> GROUP_STARTS =
            List.of(ViewerAction.SHADING, ViewerAction.CROP, ViewerAction.RULER);

    /** The picture entries of the File menu. */
    public static final class Exports extends ViewerMenu {
        @Override
        boolean lists(ViewerAction kind) {
            return EXPORTS.contains(kind);
        }
    }

    boolean lists(ViewerAction kind) {
        return !EXPORTS.contains(kind);
    }

    @Override
    @NonNullByDefault({})
    protected IContributionItem[] getContributionItems() {
        ViewerState state = Services.get(ViewerState.class);
        List<IContributionItem> items = new ArrayList<>();
        for (ViewerAction kind : ViewerAction.values()) {
            if (lists(kind)) {
                if (GROUP_STARTS.contains(kind)) {
                    items.add(new Separator());
                }
                items.add(new ActionContributionItem(Actions.snapshot(kind, state)));
            }
        }
        return items.toArray(new IContributionItem[0]);
    }
}
