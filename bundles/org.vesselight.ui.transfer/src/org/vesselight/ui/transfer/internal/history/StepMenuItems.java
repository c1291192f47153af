package org.vesselight.ui.transfer.internal.history;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.vesselight.workbench.Icons;
import org.vesselight.workbench.Services;

/** The Edit menu's Undo and Redo, which say what they would change. */
public final class StepMenuItems extends CompoundContributionItem {
    @Override
    @NonNullByDefault({})
    protected IContributionItem[] getContributionItems() {
        return new IContributionItem[] {
            item(IWorkbenchCommandConstants.EDIT_UNDO, "&Undo", "undo", PresetHistory.BACK),
            item(IWorkbenchCommandConstants.EDIT_REDO, "&Redo", "redo", PresetHistory.FORWARD)
        };
    }

    private static IContributionItem item(String commandId, String verb, String icon, int direction) {
        CommandContributionItemParameter item = new CommandContributionItemParameter(
                PlatformUI.getWorkbench().getActiveWorkbenchWindow(),
                null,
                commandId,
                CommandContributionItem.STYLE_PUSH);
        item.label = Services.get(PresetHistory.class)
                .label(direction)
                .map(what -> verb + " " + what)
                .orElse(verb);
        item.icon = Icons.descriptor(StepMenuItems.class, icon);
        return new CommandContributionItem(item);
    }
}
