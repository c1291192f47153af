package org.vesselight.ui.viewer.internal;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.swt.widgets.Control;
import org.vesselight.workbench.Icons;

/** JFace actions for tool bars and menus. */
final class Actions {
    private Actions() {}

    static Action of(String label, String icon, Runnable work) {
        return of(label, icon, IAction.AS_PUSH_BUTTON, work);
    }

    /** For a menu that is built each time it opens. */
    static Action snapshot(ViewerAction kind, ViewerState state) {
        int style = kind.isOn(state).isPresent() ? IAction.AS_CHECK_BOX : IAction.AS_PUSH_BUTTON;
        Action action = of(kind.label(), kind.icon(), style, () -> kind.run(state));
        action.setToolTipText(kind.toolTip());
        refresh(action, kind, state);
        return action;
    }

    /** Adds buttons that follow the state until the owner is disposed. */
    static void add(IContributionManager bar, Control owner, ViewerState state, ViewerAction... kinds) {
        for (ViewerAction kind : kinds) {
            Action action = snapshot(kind, state);
            state.onChange(owner, () -> refresh(action, kind, state));
            bar.add(action);
        }
    }

    private static Action of(String label, String icon, int style, Runnable work) {
        Action action = new Action(label, style) {
            @Override
            public void run() {
                work.run();
            }
        };
        action.setImageDescriptor(Icons.descriptor(Actions.class, icon));
        return action;
    }

    private static void refresh(Action action, ViewerAction kind, ViewerState state) {
        action.setEnabled(kind.isEnabled(state));
        kind.isOn(state).ifPresent(action::setChecked);
    }
}
