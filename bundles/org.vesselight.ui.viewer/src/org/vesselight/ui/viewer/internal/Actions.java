package org.vesselight.ui.viewer.internal;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Control;
import org.vesselight.workbench.Icons;

/** JFace actions for tool bars and menus. */
final class Actions {
    private static final int ON_COLOUR = 0x3d9bff;
    private static final int DISABLED_COLOUR = 0x7f93ab;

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
        action.setDisabledImageDescriptor(recoloured(icon, DISABLED_COLOUR, 0.75));
        return action;
    }

    private static void refresh(Action action, ViewerAction kind, ViewerState state) {
        action.setEnabled(kind.isEnabled(state));
        kind.isOn(state).filter(on -> on != action.isChecked()).ifPresent(on -> {
            action.setChecked(on);
            // A pressed button alone hardly shows on a dark tool bar.
            action.setImageDescriptor(
                    on ? recoloured(kind.icon(), ON_COLOUR, 1) : Icons.descriptor(Actions.class, kind.icon()));
        });
    }

    private static ImageDescriptor recoloured(String icon, int colour, double opacity) {
        ImageDescriptor source = Icons.descriptor(Actions.class, icon);
        return ImageDescriptor.createFromImageDataProvider(zoom -> {
            ImageData shape = source.getImageData(zoom);
            if (shape == null) {
                return null;
            }
            ImageData data = new ImageData(shape.width, shape.height, 24, new PaletteData(0xff0000, 0xff00, 0xff));
            for (int y = 0; y < data.height; y++) {
                for (int x = 0; x < data.width; x++) {
                    data.setPixel(x, y, colour);
                    data.setAlpha(x, y, (int) (shape.getAlpha(x, y) * opacity));
                }
            }
            return data;
        });
    }
}
